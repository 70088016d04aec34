import type TS from "typescript";
import type { Compiler } from "../../compiler";
import { typeArgument } from "../../internals";
import { Refusal } from "../reasons";
import { calleeOf, givenValueOf, isIntrinsic, parameterAt, propertiesAt, signaturesOf } from "../syntax/calls";
import { writtenNameOf } from "../syntax/expressions";
import type { Slot } from "../syntax/slot";
import type { Claim, Library } from "./library";
import { exportedAs, isDeclaredBy, modelOfForm, modelOfOwner } from "./queries";

const VALUES = ["Values"];
/** These find their form through React's context, so their types know no model. */
const CONTEXT_READERS = new Set(["Field", "FastField", "FieldArray", "ErrorMessage", "useField"]);
const PARAMETERS = new Set(["name", "field", "nameOrOptions", "props", "fieldOrEvent"]);

export const formik: Library = {
  packages: ["formik"],
  style: "dot",
  form: {
    method: "setFieldValue",
    typeParameters: VALUES,
    witnessMembers: ["setFormikState", "setValues"],
    valuesAt: ["values"],
    initialValuesOption: "initialValues",
    validatorOptions: ["validationSchema", "validate"],
    valueHandlers: ["onSubmit"],
    isPassedBesideName: true,
    pathMembers: [
      "setFieldValue",
      "setFieldError",
      "setFieldTouched",
      "getFieldProps",
      "getFieldMeta",
      "getFieldHelpers",
    ],
  },
  context: {
    providers: ["Formik", "FormikProvider", "withFormik"],
    formProps: ["value"],
    hook: "useFormikContext",
    injectsProps: true,
  },
  claimPath(compiler, slot): Claim | undefined {
    const { ts, checker } = compiler;
    const { call, index, names } = slot;
    if (index > 0 || (names.length > 0 && names.join() !== "name")) return undefined;
    if (isIntrinsic(ts, call)) return claimOfInput(compiler, slot);
    const callee = calleeOf(ts, call);
    if (CONTEXT_READERS.has(exportedAs(compiler, formik, callee) ?? "")) return {};
    if (ts.isJsxOpeningLikeElement(call)) return claimOfInput(compiler, slot);
    const signature = signaturesOf(checker.getTypeAtLocation(callee)).find(
      each => isDeclaredBy(formik, each.declaration) && PARAMETERS.has(parameterAt(ts, each, 0)?.name ?? ""),
    );
    if (!signature) return undefined;
    const model =
      typeArgument(compiler, signature.declaration, VALUES, [signature]) ?? modelOfOwner(compiler, formik, call);
    return { model: model ?? new Refusal("no-model", "the method is apart from its form") };
  },
};

/** `handleChange` and `handleBlur` read the path from the `name` of the event's element. */
function claimOfInput(compiler: Compiler, { call }: Slot): Claim | undefined {
  const { ts, checker } = compiler;
  const handler = (propertiesAt(ts, call, 0) ?? [])
    .flatMap(property => (/^on(Change|Blur)$/.test(writtenNameOf(property)) && givenValueOf(ts, property)) || [])
    .find(value => /^[\w$.?]*\bhandle(Change|Blur)$/.test(value.getText()));
  if (!handler) return undefined;
  const pattern: TS.Node | undefined = checker.getSymbolAtLocation(handler)?.valueDeclaration?.parent;
  const owner = ts.isPropertyAccessExpression(handler) ? handler.expression : pattern;
  const isOwned = owner && (ts.isExpression(owner) || ts.isObjectBindingPattern(owner));
  const model = isOwned && modelOfForm(compiler, formik, checker.getTypeAtLocation(owner));
  return model ? { model, form: { node: owner, keys: [] } } : undefined;
}
