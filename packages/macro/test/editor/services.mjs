import { latest, oldest } from "../../../conformance/support/compilers.mjs";
import { openInProcess } from "./in-process.mjs";
import { openOverLsp } from "./over-lsp.mjs";

export const services = [
  { name: oldest.name, open: openInProcess },
  { name: latest.name, open: openOverLsp },
];
