import remapping, { type SourceMapInput } from "@jridgewell/remapping";
import { MACRO_MODULE } from "@pathof/core";
import { COMPONENT_ID, MARKDOWN_ID } from "../ids";
import { describe } from "../report";
import { type SourceMap, transform } from "../transform";
import type { LoaderContext } from "../webpack/context";
import { keepOriginal, precedesTsLoader } from "../webpack/ts-loader";

/** A `.ts` file may be a video, which would not survive being read as text. */
export const raw = true;

export default function loader(
  this: LoaderContext,
  content: string | Buffer,
  map?: object | string,
  meta?: object,
): void {
  const source = content.includes(MACRO_MODULE) ? content.toString().replace(/^\ufeff/, "") : "";
  const file = this.resourcePath;
  const outcome = transform(source, file + (this.resourceQuery ?? ""), { types: precedesTsLoader(this) });
  if (!outcome) return this.callback(null, content, map, meta);
  if ("code" in outcome) {
    const heading = COMPONENT_ID.test(file) ? "" : keepOriginal(this, source);
    if (this.sourceMap === false) return this.callback(null, heading + outcome.code);
    const ours = outcome.sourceMap();
    if (heading) ours.mappings = `;${ours.mappings}`;
    return this.callback(null, heading + outcome.code, composed(ours, map));
  }

  const error = new Error(
    describe(outcome.problems, source, MARKDOWN_ID.test(file) ? `${file} (compiled)` : file, true),
  );
  // The mistake is in the user's file, so our own stack would only be noise.
  this.callback(Object.assign(error, { stack: error.message, hideStack: true }));
}

function composed(ours: SourceMap, given: object | string | undefined): object {
  return given ? { ...remapping([ours, given] as SourceMapInput[], () => null) } : ours;
}
