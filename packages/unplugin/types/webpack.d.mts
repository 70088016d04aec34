export { default } from "./webpack.cjs";
