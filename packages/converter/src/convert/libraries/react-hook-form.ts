import { RESULT } from "../syntax/slot";
import type { Library } from "./library";

const COMMON = "register unregister watch getValues setValue setError clearErrors trigger setFocus".split(" ");

export const reactHookForm: Library = {
  packages: ["react-hook-form"],
  style: "dot",
  pathTypes: ["Path", "FieldPath", "ArrayPath", "FieldArrayPath", "FieldPathByValue", "FieldArrayPathByValue"],
  reservedKeys: ["root", "form"],
  form: {
    method: "register",
    typeParameters: ["TFieldValues"],
    witnessMembers: ["unregister", "getFieldState"],
    valuesAt: ["getValues", RESULT],
    pathMembers: [...COMMON, "resetField"],
    commonMembers: COMMON,
    usualName: /form|methods/i,
    initialValuesOption: "defaultValues",
    validatorOptions: ["resolver"],
    formOption: "control",
  },
  context: { providers: ["FormProvider"], formProps: ["", "control"], hook: "useFormContext" },
};
