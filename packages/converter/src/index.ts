export type { TypeScript } from "./compiler";
export type { Conversion, Site, TextEdit } from "./conversion";
export { convert, type Progress, type Request } from "./convert";
export { applyEdits } from "./edits";
export { findsMacro } from "./installed";
export { untypedModel } from "./models/untyped";
export { type Reason, REASONS } from "./reasons";
