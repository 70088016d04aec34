import { runInMirror } from "./mirror";
import type { Tool } from "./tool";

export const oxfmt: Tool = {
  name: "oxfmt",
  packageName: "oxfmt",
  config: /^\.oxfmtrc\.jsonc?$|^oxfmt\.config\./,
  command: "oxfmt",
  format: (setup, drafts) => runInMirror(setup, ["--no-error-on-unmatched-pattern"], drafts),
};
