export type { TypeScript } from "./compiler";
export type { Conversion, Site, TextEdit } from "./convert/conversion";
export { convert, type Progress, type Request } from "./convert/index";
export { applyEdits } from "./text/edits";
export { findsMacro } from "./convert/installed";
export { untypedModel } from "./convert/sites/untyped";
export { type Reason, REASONS } from "./convert/reasons";
export type { Format } from "./format/format";
export type { Host } from "./check/rounds";
