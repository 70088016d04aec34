import type { Library } from "./library";

export const tanStackForm: Library = {
  packages: ["@tanstack/form-core"],
  style: "bracket",
  pathTypes: ["DeepKeys", "DeepKeysOfType"],
  form: { method: "getFieldValue", typeParameters: ["TFormData", "TFieldGroupData"], members: ["state"] },
};
