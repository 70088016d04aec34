import { testLife } from "./life.mjs";

testLife({
  keys: ["city", "stops", "nights", "secret", "again"],
  typo: ['ref("secret")', 'ref("secrte")'],
  expected: ["again", "city", "stops[0].nights"],
  text: `import { Formik } from "formik";
import { array, number, object, ref, string, type ValidationError } from "yup";

interface Trip {
  city: string;
  stops: { nights: number }[];
  secret: string;
  again: string;
}

const blank: Trip = { city: "", stops: [{ nights: 0 }], secret: "a", again: "b" };
const rules = object({
  city: string().when("secret", { is: "a", then: rule => rule.required() }),
  stops: array(object({ nights: number().min(1) })),
  secret: string().required(),
  again: string().oneOf([ref("secret")]).test("differs", (value, { options }) => value !== options.context?.old),
});

export const Page = () => <Formik initialValues={blank} validationSchema={rules} onSubmit={() => {}} />;
export const probe = () =>
  rules.validate(blank, { abortEarly: false }).catch(({ inner }: ValidationError) => inner.map(it => it.path).sort());
`,
});
