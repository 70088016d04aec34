import type { Library } from "./library";

export const reactHookForm: Library = {
  packages: ["react-hook-form"],
  style: "dot",
  pathTypes: ["Path", "FieldPath", "ArrayPath", "FieldArrayPath", "FieldPathByValue", "FieldArrayPathByValue"],
  reservedKeys: ["root", "form"],
  form: {
    method: "register",
    typeParameters: ["TFieldValues"],
    witnessMembers: ["unregister", "getFieldState"],
    pathMembers: [
      "register",
      "unregister",
      "watch",
      "getValues",
      "setValue",
      "setError",
      "clearErrors",
      "trigger",
      "resetField",
      "setFocus",
    ],
    formOption: "control",
  },
  context: { providers: ["FormProvider"], hook: "useFormContext" },
};
