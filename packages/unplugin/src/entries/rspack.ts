export { webpackLikePlugin as default } from "../webpack/plugin";
