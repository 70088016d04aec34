// Bun.build follows a re-export only if it is imported, so an import of types alone builds.
export { accessorof, conditionof, nameof, pathof, pathof as default } from "./unresolved.js";
