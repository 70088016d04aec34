export { accessorof, conditionof, nameof, pathof, pathof as default } from "./browser.js";
