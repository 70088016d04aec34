export * from "./index.js";
export { pathof as default } from "./index.js";
