export { accessorof, type Accessor } from "./accessorof.js";
export type { Options } from "./calls.js";
export { conditionof, type Condition } from "./conditionof.js";
export type { Leaves } from "./leaves.js";
export { nameof } from "./nameof.js";
export { pathof, pathof as default } from "./pathof.js";
export type { Ref } from "./ref.js";
export type { Paths } from "./selection.js";
export type { ModelOf } from "./witness.js";
