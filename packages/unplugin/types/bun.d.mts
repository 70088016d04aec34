export { default } from "./bun.cjs";
