import { runInMirror } from "./mirror";
import type { Tool, ToolSetup } from "./tool";

const CONFIG = /^\.?biome\.jsonc?$/;
const WRITE = ["--write", "--no-errors-on-unmatched", "--files-ignore-unknown=true", "--colors=off"];
const ASSIST = ["check", "--linter-enabled=false", "--formatter-enabled=false", ...WRITE];

export const biome: Tool = {
  name: "Biome",
  packageName: "@biomejs/biome",
  config: CONFIG,
  command: "biome check --write --linter-enabled=false",
  format: (setup, inputs) => runInMirror(setup, ["format", ...WRITE], inputs),
  assist: (setup, inputs) =>
    runInMirror(setup, ASSIST, inputs, (name, text) => (CONFIG.test(name) ? withAssistsAlone(setup, text) : text)),
};

/**
 * Biome's flags lose to a language's own setting, to an override and to a nested config. A config's last override wins
 * over all of those, and over the configs that it extends.
 */
function withAssistsAlone({ installed }: ToolSetup, configText: string): string {
  const config = parseJsonc(configText) as { overrides?: object[] };
  const off = { linter: { enabled: false }, formatter: { enabled: false } };
  const last = { [parseInt(installed.version) < 2 ? "include" : "includes"]: ["**"], ...off, javascript: off };
  return JSON.stringify({ ...config, overrides: [...(config.overrides ?? []), last] });
}

function parseJsonc(text: string): unknown {
  const withoutComments = text.replaceAll(/("(?:\\.|[^"\\])*")|\/\/.*|\/\*[^]*?\*\//g, "$1");
  return JSON.parse(withoutComments.replaceAll(/("(?:\\.|[^"\\])*")|,(?=\s*[\]}])/g, "$1").trim());
}
