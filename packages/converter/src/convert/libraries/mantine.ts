import type { Library } from "./library";

export const mantine: Library = {
  packages: ["@mantine/form"],
  style: "dot",
  pathTypes: ["LooseKeys"],
  form: { method: "getInputProps", typeParameters: ["Values"], members: ["getValues", "setValues"] },
};
