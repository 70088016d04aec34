// Finds the transformer that Jest would have used for a file, had ours not been listed first.
import Module from "node:module";
import { isDeepStrictEqual } from "node:util";
import { MagicString } from "magic-string";
import { loadModule } from "./modules";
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
}

export class Successors {
  private readonly byPattern = new Map<string, Transformer | Promise<Transformer>>();
  private readonly prepared: [Entry, Transformer][] = [];

  /**
   * A factory may be asynchronous, and Jest waits for those only before it shows us its config. So the entries that
   * were foreseen are made now. One is used only if it proves to be Jest's own, so a wrong guess may also fail freely.
   */
  async prepare(foreseen: Entry[]): Promise<void> {
    await Promise.allSettled(foreseen.map(async entry => this.prepared.push([entry, await make(entry)])));
  }

  of(file: string, options: Options): Successor {
    const entry = entryFor(file, options.config.transform);
    if (!entry) return { transformer: NONE, path: "", options };
    const [pattern, path, transformerConfig] = entry;
    const transformer =
      this.byPattern.get(pattern) ??
      this.prepared.find(([foreseen]) => isDeepStrictEqual(foreseen.slice(1), entry.slice(1)))?.[1] ??
      make(entry);
    this.byPattern.set(pattern, transformer);
    return { transformer, path, options: { ...options, transformerConfig } };
  }
}

function make([, path, config]: Entry): Transformer | Promise<Transformer> {
  const exported = loadModule<Exported>(path);
  return exported.createTransformer?.(config) ?? exported;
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
