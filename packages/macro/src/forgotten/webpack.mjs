// To webpack a missing export is only a warning. So it gets the guard, through a loader that fails a build which ships it.
export { accessorof, conditionof, nameof, pathof, pathof as default } from "!!./webpack-loader.js!./guard.mjs";
