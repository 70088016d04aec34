export { type Compiled, type PathofError, type SourceMap, transform } from "./transform.cjs";
