import { createWebpackPlugin } from "unplugin";
import { webpackLikePlugin } from "../webpack-like";

export default createWebpackPlugin(webpackLikePlugin);
