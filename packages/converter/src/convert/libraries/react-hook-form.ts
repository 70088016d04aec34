import type { Library } from "./library";

export const reactHookForm: Library = {
  packages: ["react-hook-form"],
  style: "dot",
  pathTypes: ["Path", "FieldPath", "ArrayPath", "FieldArrayPath", "FieldPathByValue", "FieldArrayPathByValue"],
  reserved: ["root", "form"],
  form: {
    method: "register",
    typeParameters: ["TFieldValues"],
    members: ["unregister", "getFieldState"],
    takers: [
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
    option: "control",
  },
  context: { providers: ["FormProvider"], hook: "useFormContext" },
};
