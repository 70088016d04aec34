import { describe } from "../report";
import { transform } from "../transform";

interface LoaderContext {
  resourcePath: string;
  resourceQuery?: string;
  sourceMap?: boolean;
  callback(error: Error | null, code?: string, map?: object): void;
}

export default function loader(this: LoaderContext, source: string, map?: object): void {
  const outcome = transform(source, this.resourcePath + (this.resourceQuery ?? ""), { types: false });
  if (!outcome) return this.callback(null, source, map);
  if ("code" in outcome)
    return this.callback(null, outcome.code, this.sourceMap === false ? undefined : outcome.sourceMap());

  const error = new Error(describe(outcome.problems, source, this.resourcePath, true));
  // The mistake is in the user's file, so our own stack would only be noise.
  this.callback(Object.assign(error, { stack: error.message, hideStack: true }));
}
