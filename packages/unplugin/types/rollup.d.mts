export { default } from "./rollup.cjs";
