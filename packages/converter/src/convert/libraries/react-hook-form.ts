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
    standIn: "control",
  },
};
