export { compile as transform } from "../runners/compile";
