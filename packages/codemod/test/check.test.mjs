import { afterAll, expect, test } from "vitest";
import { App, code, tsconfig } from "../../conformance/support/app.mjs";

const FILES = {
  "tsconfig.json": tsconfig(),
  "user.ts": "export interface User { email: string; tags: { label: string }[] }\n",
  // It imports no library, and only its form says what its keys are.
  "right/validate.ts": 'export const validate = () => ({ email: "Required" });\n',
  "right/form.tsx": code`
    import { Field, Formik, type FormikProps } from "formik";
    import type { User } from "../user";
    import { validate } from "./validate";

    const EMAIL = "email";
    export const Page = ({ user }: { user: User }) => (
      <Formik initialValues={user} validate={validate} onSubmit={() => {}}>
        <Field name={EMAIL} />
      </Formik>
    );
    export const clear = (form: FormikProps<Record<string, string>>) => form.setFieldValue("email", "");
  `,
  "wrong/edit.tsx": code`
    import { Field, Formik, type FormikProps } from "formik";
    import type { User } from "../user";

    export function edit({ setFieldValue, values }: FormikProps<User>) {
      setFieldValue("emial", "");
      // pathof-ignore
      setFieldValue("above", "");
      setFieldValue("beside", ""); // pathof-ignore: the server adds it
      setFieldValue("tags.0.colour", "");
      // eslint-disable-next-line no-console, pathof/known-path -- a reason
      setFieldValue("disabled", "");
      setFieldValue("other", ""); // eslint-disable-line no-console
      return (
        <Formik initialValues={values} onSubmit={() => {}}>
          {/* pathof-ignore */}
          <Field name="inMarkup" />
        </Formik>
      );
    }
  `,
};

// With neither the macro nor git.
const app = new App(FILES, ["typescript", "@types/react", "formik"]);
afterAll(() => app.remove());

test("it prints each wrong string that no comment exempts, exits with 1, and writes nothing", () => {
  expect(app.run("check")).toMatchObject({
    status: 1,
    stdout: code`
      wrong/edit.tsx:5:17  "emial"  User has no member "emial" (did you mean "email"?)
      wrong/edit.tsx:9:17  "tags.0.colour"  tags.0 has no member "colour"
      wrong/edit.tsx:12:17  "other"  User has no member "other"

      Checked 5 strings: 3 name no member of their model. Could not check 1, which --json lists.
    `,
  });
  expect(app.read("wrong/edit.tsx")).toBe(FILES["wrong/edit.tsx"]);
});

test("it exits with 0 where all is right, whatever it could not check", () => {
  expect(app.report("check", "right", "--project", ".")).toMatchObject({
    status: 0,
    sites: 2,
    left: [],
    unchecked: [{ file: "right/form.tsx", line: 11, reason: "untyped-model" }],
  });
});

test("after a Rename, it reports just the strings that convert said it guards", () => {
  const typed = code`
    import type { UseFormReturn } from "react-hook-form";
    import type { User } from "../user";

    const EMAIL = "email";
    export const read = (form: UseFormReturn<User>) => form.getValues(EMAIL);
  `;
  app.install("pathof.macro", "react-hook-form").write({ "right/typed.ts": typed });
  const { stdout } = app.run("convert", "right", "--force");
  expect(stdout).toMatch(
    /form\.tsx:11:\d+ .*\[unguarded\]\n[^]*validate\.ts:1:\d+ .*\[check\]\n[^]*form\.tsx:8:\d+ .*\[check\]\n.*typed\.ts:5.*"email"\n/,
  );
  expect(stdout).toMatch(
    /Rename will miss 3 strings without a type error\.\n  2 marked \[check\].*\n  1 marked \[unguarded\].*\n$/,
  );

  app.write({ "user.ts": FILES["user.ts"].replace("email", "mail") });
  expect(app.typeErrors()).toEqual([expect.stringContaining("right/typed.ts")]);
  expect(app.report("check", "right").left.map(({ file }) => file)).toEqual([
    "right/form.tsx",
    "right/typed.ts",
    "right/validate.ts",
  ]);
});

test("it reports a selector that has missed a Rename in its form's first values, and no other", () => {
  const form = code`
    import { Field, Formik, type FormikProps } from "formik";
    import { pathof } from "pathof.macro";

    interface Row { id: number; title: string; cells: { text: string }[]; size: { w: number }; notes: Record<string, string> }
    const at = pathof<Row>();
    const TITLE = at.title;

    export const NewRow = ({ i, id, notes }: { i: number; id: string; notes: Row["notes"] }) => (
      <Formik initialValues={{ title: "", cells: [{ text: "" }], notes }} onSubmit={() => {}}>
        <form id={at.id}>
          <Field name={at.title} />
          <Field name={TITLE} />
          <Field name={at(o => o.cells[i].text)} />
          <Field name={at(o => o.notes[id])} />
          <Field name={at.title} /> {/* pathof-ignore */}
        </form>
      </Formik>
    );
    export const resize = <Side extends keyof Row["size"]>(form: FormikProps<Row>, side: Side) =>
      form.setFieldValue(at(o => o.size[side]), 0);
  `;
  app.install("pathof.macro").write({ "saved/form.tsx": form });
  expect(app.report("check", "saved")).toMatchObject({ status: 0, left: [], unchecked: [] });

  app.write({ "saved/form.tsx": form.replace('title: ""', 'titles: ""').replace('text: ""', 'value: ""') });
  expect(app.typeErrors().filter(error => error.includes("saved/"))).toEqual([]);
  expect(app.report("check", "saved")).toMatchObject({
    status: 1,
    left: [
      { text: "at.title", detail: expect.stringContaining('did you mean "titles"') },
      { text: "TITLE" },
      { text: "at(o => o.cells[i].text)", detail: 'cells.0 has no member "text"' },
    ],
  });
});

test("convert calls a string unguarded if a second declaration of its key would outlive a Rename", () => {
  const form = code`
    import type { FormikProps } from "formik";
    import type { UseFormReturn } from "react-hook-form";

    interface Create { code: string; title: string }
    interface Update { code: string; id: number }
    const CODE = "code", TITLE = "title";
    export const clear = (form: FormikProps<Create & Update>) => [form.setFieldValue(CODE, ""), form.setFieldValue(TITLE, "")];
    export const read = (form: UseFormReturn<Create | Update>) => [form.getValues(CODE), form.getValues(TITLE)];
  `;
  app.install("pathof.macro", "react-hook-form").write({ "twice/form.ts": form });
  expect(app.report("convert", "twice", "--force").left.map(({ text, guard }) => `${text} ${guard}`)).toEqual([
    "CODE none",
    "TITLE check",
    "CODE none",
    "TITLE tsc",
  ]);

  app.write({ "twice/form.ts": form.replace("code: string; title", "key: string; label") });
  expect(app.typeErrors().filter(error => error.includes("twice/"))).toHaveLength(1);
  expect(app.report("check", "twice").left.map(({ text }) => text)).toEqual(["TITLE", "TITLE"]);
});
