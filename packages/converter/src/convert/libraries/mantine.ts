import { calleeName } from "../syntax/calls";
import { RESULT } from "../syntax/slot";
import type { Claim, Library } from "./library";
import { modelOfOwner } from "./queries";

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
    valuesAt: ["getValues", RESULT],
    initialValuesOption: "initialValues",
    validatorOptions: ["validate"],
    commonMembers: ["insertListItem", "removeListItem", "reorderListItem"],
    pathMembers: ["getInputProps", "clearFieldError", "insertListItem", "removeListItem", "reorderListItem"],
  },
  claimKeys(compiler, { call, names }): Claim | undefined {
    const isKeyed = names.length === 0 && KEYED.has(calleeName(compiler.ts, call));
    const model = isKeyed && modelOfOwner(compiler, mantine, call);
    return model ? { model } : undefined;
  },
};
