import type { Compiler } from "../../compiler";
import { argumentFor, typeOfTraced } from "../flow/trace";
import { Refusal } from "../reasons";
import { calleeName } from "../syntax/calls";
import { RESULT, type Slot } from "../syntax/slot";
import type { Claim, Library } from "./library";
import { exportedAs, modelOfForm, modelOfOwner } from "./queries";

/** The form's methods that take one path, and those that take a list of them. */
const TAKE_PATH =
  "getFieldValue setFieldValue getFieldError getFieldWarning getFieldInstance isFieldTouched isFieldValidating scrollToField focusField".split(
    " ",
  );
const TAKE_LIST = "getFieldsValue getFieldsError isFieldsTouched isFieldsValidating resetFields validateFields".split(
  " ",
);

export const antDesign: Library = {
  packages: ["antd", "rc-field-form", "@rc-component/form"],
  style: "dot",
  takesKeyArrays: true,
  form: {
    method: "setFieldsValue",
    typeParameters: ["Values"],
    witnessMembers: ["getFieldsValue", "validateFields"],
    valuesAt: ["getFieldsValue", RESULT],
    pathMembers: [...TAKE_PATH, ...TAKE_LIST],
    initialValuesOption: "initialValues",
    valueHandlers: ["onFinish"],
  },
  context: {
    providers: ["Form"],
    formProps: ["form"],
    hook: "Form.useFormInstance",
    nesting: { component: "Form.List", prop: "name" },
  },
  claimPath(compiler, slot): Claim | undefined {
    const claim = slot.index === 0 ? (claimOfField(compiler, slot) ?? claimOfCall(compiler, slot)) : undefined;
    return claim && { ...claim, isOneKey: true };
  },
};

/** In a `Form.List` a name goes on from the list's, whereas `dependencies` start at the form. */
function claimOfField(compiler: Compiler, { call, names }: Slot): Claim | undefined {
  const { ts, checker } = compiler;
  const prop = names.join();
  if (!ts.isJsxOpeningLikeElement(call) || (prop !== "name" && prop !== "dependencies")) return undefined;
  if (!/^Form\.?(Item|List)$/.test(exportedAs(compiler, antDesign, call.tagName) ?? "")) return undefined;
  const model = call.typeArguments && checker.getTypeFromTypeNode(call.typeArguments[0]);
  return { model, isNested: prop === "name", isList: prop === "dependencies" };
}

function claimOfCall(compiler: Compiler, { call, names }: Slot): Claim | undefined {
  const { ts, checker } = compiler;
  if (!ts.isCallExpression(call)) return undefined;
  const name = calleeName(ts, call);
  if (name === "useWatch" && exportedAs(compiler, antDesign, call.expression)) {
    if (!call.arguments[1]) return {};
    const given = { node: call.arguments[1], keys: [] };
    const isOptions =
      checker.getTypeAtLocation(given.node).getNonNullableType().getProperty("setFieldsValue") === undefined;
    const form = isOptions ? argumentFor(compiler, call, 1, ["form"]) : given;
    const type = form && typeOfTraced(compiler, form);
    return form ? { form, model: (type && modelOfForm(compiler, antDesign, type)) ?? new Refusal("no-model") } : {};
  }
  const isList = TAKE_LIST.includes(name);
  const takesPath =
    name === "setFields" ? names.join() === "name" : names.length === 0 && (isList || TAKE_PATH.includes(name));
  const model = takesPath && modelOfOwner(compiler, antDesign, call);
  return model ? { model, isList } : undefined;
}
