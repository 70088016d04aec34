import { runInMirror } from "./mirror";
import type { Draft, Result, Setup, Tool } from "./tool";

const WRITE = ["--write", "--no-errors-on-unmatched", "--files-ignore-unknown=true", "--colors=off"];
const FORMAT = ["format", ...WRITE];
const FORMAT_AND_ASSIST = ["check", "--linter-enabled=false", ...WRITE];
const ASSIST = [...FORMAT_AND_ASSIST, "--formatter-enabled=false"];

/** By path. */
const satisfiesAssists = new Map<string, boolean>();

export const biome: Tool = {
  name: "Biome",
  packageName: "@biomejs/biome",
  config: /^\.?biome\.jsonc?$/,
  command: "biome check --write --linter-enabled=false",
  // `biome check` also wants imports sorted. That assist is on by default, also in a project that never runs it, and
  // others reorder code. So they run only where they found nothing to do before, and can act on nothing but the edits.
  format(setup, drafts) {
    learnAssists(setup, drafts);
    const results = new Map<Draft, Result>();
    for (const assists of [true, false]) {
      const some = drafts.filter(({ path }) => satisfiesAssists.get(path) === assists);
      runInMirror(setup, assists ? FORMAT_AND_ASSIST : FORMAT, some).forEach((each, i) => results.set(some[i], each));
    }
    return drafts.map(draft => results.get(draft));
  },
};

function learnAssists(setup: Setup, drafts: Draft[]): void {
  const unknown = drafts.filter(({ path }) => !satisfiesAssists.has(path));
  const results = runInMirror(
    setup,
    ASSIST,
    unknown.map(draft => ({ ...draft, text: draft.before })),
  );
  unknown.forEach(({ path }, i) => satisfiesAssists.set(path, results[i] === undefined));
}
