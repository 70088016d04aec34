import { createRspackPlugin } from "unplugin";
import { webpackLikePlugin } from "../webpack-like";

export default createRspackPlugin(webpackLikePlugin);
