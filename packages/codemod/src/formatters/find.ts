import { readdirSync } from "node:fs";
import { dirname } from "node:path";
import { ancestry } from "../files/paths";
import { dependenciesOf, manifestIn } from "../projects/packages";
import { biome } from "./biome";
import { oxfmt } from "./oxfmt";
import { prettier } from "./prettier";
import type { Tool } from "./tool";

/** It fetches its plugins when it is run. */
const dprint: Tool = { name: "dprint", packageName: "dprint", config: /^\.?dprint\.jsonc?$/, command: "dprint fmt" };

/** A project that has moved on often keeps Prettier for other languages, so it comes last. */
const TOOLS = [oxfmt, biome, dprint, prettier];

export interface ToolCandidate {
  tool: Tool;
  folder: string;
  hasConfig: boolean;
}

const known = new Map<string, ToolCandidate[]>();

/** The tools that have a config above the file, the nearest first, and then those that are only depended on. */
export function candidatesFor(path: string): ToolCandidate[] {
  const all = ancestry(dirname(path))
    .flatMap(candidatesIn)
    .toSorted((a, b) => Number(b.hasConfig) - Number(a.hasConfig));
  return all.filter(candidate => candidate === all.find(({ tool }) => tool === candidate.tool));
}

function candidatesIn(folder: string): ToolCandidate[] {
  if (!known.has(folder)) {
    const names = namesIn(folder);
    const manifest = manifestIn(folder);
    const found = TOOLS.flatMap(tool => {
      const hasConfig = names.some(name => tool.config.test(name)) || (!!tool.member && tool.member in manifest);
      return hasConfig || dependenciesOf(folder).includes(tool.packageName) ? [{ tool, folder, hasConfig }] : [];
    });
    known.set(folder, found);
  }
  return known.get(folder) as ToolCandidate[];
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    // A folder above the project may be closed to the user.
    return [];
  }
}
