// Finds the transformer that Jest would have used for a file, had ours not been listed first.
import Module, { createRequire } from "node:module";
import { MagicString } from "magic-string";
import { DEFAULT_FILES, DEFAULT_TRANSFORMER, SCRIPTS } from "./patterns";
import type { Entry, Options, Transformer } from "./transformer";

export interface Successor {
  transformer: Transformer | Promise<Transformer>;
  path: string;
  /** What Jest would have given it. */
  options: Options;
}

interface Exported extends Transformer {
  createTransformer?(config: unknown): Transformer | Promise<Transformer>;
  default?: Exported;
}

export class Successors {
  private readonly made = new Map<string, Transformer | Promise<Transformer>>();

  of(file: string, options: Options): Successor {
    const entry = entryFor(file, options.config.transform);
    if (!entry) return { transformer: NONE, path: "", options };
    const [pattern, path, transformerConfig] = entry;
    const transformer = this.made.get(pattern) ?? this.make(entry);
    return { transformer, path, options: { ...options, transformerConfig } };
  }

  private make([pattern, path, config]: Entry): Transformer | Promise<Transformer> {
    const loaded = createRequire(import.meta.url)(path) as Exported;
    const exported = loaded.default ?? loaded;
    const transformer = exported.createTransformer?.(config) ?? exported;
    this.made.set(pattern, transformer);
    return transformer;
  }
}

function entryFor(file: string, entries: Entry[]): Entry | undefined {
  const theirs = entries.filter(([pattern]) => pattern !== SCRIPTS);
  const isDefault = theirs.length === 1 && theirs[0][0] === DEFAULT_TRANSFORMER;
  return theirs.find(([pattern]) => new RegExp(isDefault ? DEFAULT_FILES : pattern).test(file));
}

/** What Jest does with a file that has no transformer. */
const NONE: Transformer = {
  process(source, file, { instrument }) {
    const { stripTypeScriptTypes } = Module as { stripTypeScriptTypes?(code: string): string };
    const code = (/\.[cm]?ts$/.test(file) ? stripTypeScriptTypes?.(source) : undefined) ?? source;
    if (!instrument) return { code };
    // Given no map, Jest would not make one for the code that it instruments.
    const map = new MagicString(source).generateMap({ hires: true, includeContent: true });
    return { code, map: { ...map, sources: [file] } };
  },
};
