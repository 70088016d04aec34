// The transformer that jest.ts lists first. It compiles a file's calls, and hands the file to the project's own.
import { createHash } from "node:crypto";
import { setImmediate } from "node:timers/promises";
import { transformerNotSync } from "@pathof/core";
import { planFor } from "../jest/plan";
import { type Successor, Successors } from "../jest/successor";
import type { Options, OurConfig, Output, Transformer } from "../jest/transformer";
import { compile } from "../runners/compile";

export default { createTransformer };

async function createTransformer({ foreseen }: OurConfig): Promise<Transformer> {
  const successors = new Successors();
  await successors.prepare(foreseen);
  return transformerAhead(successors);
}

function transformerAhead(successors: Successors): Transformer {
  return {
    // Jest reads this as soon as it has a file's output, so it can speak for that file's transformer.
    canInstrument: false,

    getCacheKey(source, file, given) {
      const successor = successors.of(file, given);
      return cacheKey(ready(successor).getCacheKey?.(source, file, successor.options), source, file, given);
    },

    async getCacheKeyAsync(source, file, given) {
      const { transformer: pending, options } = successors.of(file, given);
      const transformer = await pending;
      const theirs = await (transformer.getCacheKeyAsync ?? transformer.getCacheKey)?.call(
        transformer,
        source,
        file,
        options,
      );
      return cacheKey(theirs, source, file, given);
    },

    process(source, file, given) {
      const successor = successors.of(file, given);
      const transformer = ready(successor);
      const { process } = transformer;
      if (!process) throw new Error(transformerNotSync(successor.path));
      const { texts, finish } = planFor(transformer, source, compile(source, file));
      this.canInstrument = transformer.canInstrument;
      return finish(texts.map(text => process.call(transformer, text, file, successor.options)));
    },

    async processAsync(source, file, given) {
      const { transformer: pending, options } = successors.of(file, given);
      const transformer = await pending;
      const { texts, finish } = planFor(transformer, source, compile(source, file));
      const process = transformer.processAsync ?? transformer.process;
      const outputs = await Promise.all(texts.map(text => process?.call(transformer, text, file, options)));
      // A turn of its own, so that no other file's answer comes between this one and Jest's reading of it.
      await setImmediate();
      this.canInstrument = transformer.canInstrument;
      return finish(outputs as Output[]);
    },
  };
}

function ready({ transformer, path }: Successor): Transformer {
  if (transformer instanceof Promise) throw new Error(transformerNotSync(path));
  return transformer;
}

/** Our output is part of it, so no version of pathof can be served another's. */
function cacheKey(theirs: string | undefined, source: string, file: string, options: Options): string {
  const parts = [theirs ?? [source, file, options.configString, options.instrument], compile(source, file)];
  return createHash("sha1").update(JSON.stringify(parts)).digest("hex");
}
