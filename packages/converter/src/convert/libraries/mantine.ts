import { calleeName } from "../syntax/calls";
import { type Claim, type Library, modelOfOwner } from "./library";

const KEYED = new Set(["setErrors", "setTouched", "setDirty"]);

export const mantine: Library = {
  packages: ["@mantine/form"],
  style: "dot",
  pathTypes: ["LooseKeys"],
  takesAnyString: true,
  form: {
    method: "getInputProps",
    typeParameters: ["Values"],
    witnessMembers: ["getValues", "setValues"],
    pathMembers: ["getInputProps", "clearFieldError", "insertListItem", "removeListItem", "reorderListItem"],
  },
  claimKeys(compiler, { call, names }): Claim | undefined {
    const isKeyed = names.length === 0 && KEYED.has(calleeName(compiler.ts, call));
    const model = isKeyed && modelOfOwner(compiler, mantine, call);
    return model ? { model } : undefined;
  },
};
