export { default } from "./loader.cjs";
