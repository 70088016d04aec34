export { bundlerPlugin as default } from "../rollup-like";
