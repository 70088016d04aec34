import { calleeName } from "../syntax/calls";
import { RESULT } from "../syntax/slot";
import type { Claim, Library } from "./library";
import { modelOfForm, modelOfOwner } from "./queries";

export const tanStackForm: Library = {
  packages: ["@tanstack/form-core"],
  style: "bracket",
  pathTypes: ["DeepKeys", "DeepKeysOfType"],
  form: {
    method: "getFieldValue",
    typeParameters: ["TFormData", "TFieldGroupData"],
    witnessMembers: ["state"],
    pathMembers: ["Field", "AppField", "getFieldValue", "setFieldMeta", "pushFieldValue", "removeFieldValue"],
    commonMembers: ["Field"],
    valuesAt: ["state", "values"],
    initialValuesOption: "defaultValues",
    validatorOptions: ["validators.*"],
    valueHandlers: ["onSubmit"],
    formOption: "form",
  },
  // The `fields` of a form's errors. What a validator returns is typed `unknown`.
  claimKeys(compiler, { call, names }): Claim | undefined {
    const { ts, checker } = compiler;
    if (names.at(-1) !== "fields" || !ts.isCallExpression(call)) return undefined;
    const isReturned = names.length === 4 && names[0] === "validators" && names[2] === RESULT;
    const model = isReturned
      ? modelOfForm(compiler, tanStackForm, checker.getTypeAtLocation(call))
      : names.length === 2 && calleeName(ts, call) === "setErrorMap" && modelOfOwner(compiler, tanStackForm, call);
    return model ? { model } : undefined;
  },
};
