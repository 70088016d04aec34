// What to ask of the next transformer for one file, and what to make of its answer.
import remapping, { type SourceMapInput } from "@jridgewell/remapping";
import type { Compiled } from "../runners/compile";
import { splitMapComment, withInlineMap } from "../runners/inline-map";
import type { Output, Transformer } from "./transformer";

export interface Plan {
  /** The texts to give it, in order. */
  texts: string[];
  finish(outputs: Output[]): Output;
}

export function planFor(transformer: Transformer, source: string, compiled: Compiled | undefined): Plan {
  if (!compiled) return { texts: [source], finish: ([output]) => output };
  if (!checksTypes(transformer)) return { texts: [compiled.code], finish: ([output]) => mapBack(output, compiled) };

  // The types to check are those of the text as written. ts-jest reads a file that is new to it from the disk, whatever
  // it is given, and then remembers the last text for the files that import this one. So the original goes on both sides.
  const unchecked = {
    code: `// @ts-nocheck\n${compiled.code}`,
    map: { ...compiled.map, mappings: `;${compiled.map.mappings}` },
  };
  return { texts: [source, unchecked.code, source], finish: ([, output]) => mapBack(output, unchecked) };
}

/** ts-jest, or a transformer that extends it. */
function checksTypes(transformer: object | null): boolean {
  if (transformer === null) return false;
  return transformer.constructor?.name === "TsJestTransformer" || checksTypes(Object.getPrototypeOf(transformer));
}

function mapBack(output: Output, compiled: Compiled): Output {
  const inline = splitMapComment(output.code);
  const theirs = output.map || inline.map;
  // Its lines are right as they are.
  if (!theirs) return output;
  // Of their sources, the first is the file. Any others are a compiler's own, such as inlined helpers.
  let first = true;
  const map = remapping(theirs as SourceMapInput, () => {
    const ours = first ? (compiled.map as SourceMapInput) : null;
    first = false;
    return ours;
  });
  return { ...output, code: withInlineMap(inline.code, map), map: { ...map } };
}
