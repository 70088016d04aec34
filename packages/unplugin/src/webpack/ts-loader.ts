// ts-loader type-checks the last text that it was given for a file. Ours has no selectors left to check, and not all of
// their types. So once ts-loader has emitted from our text, it is given the user's.
import type { LoaderContext } from "./context";

export const TS_LOADER = /(?:^|[/\\])ts-loader(?:$|[/\\?])/;
export const AFTER_TS_LOADER = "after-ts-loader";

const originals = new WeakMap<LoaderContext, string>();

export function precedesTsLoader({ loaders = [], loaderIndex }: LoaderContext): boolean {
  return loaders.slice(0, loaderIndex).some(({ path }) => TS_LOADER.test(path));
}

/**
 * Gives what to put above our text. If the original is going to be checked, ours must not be: `noEmitOnError` would
 * stop at it. A loader between us and ts-loader may be needed to read the file, so then the original is of no use.
 */
export function keepOriginal(context: LoaderContext, source: string): string {
  const afterNext = context.loaders?.[context.loaderIndex - 2];
  if (!afterNext?.path.endsWith(`${AFTER_TS_LOADER}.cjs`)) return "";
  originals.set(context, source);
  return source.startsWith("#!") ? "" : "// @ts-nocheck\n";
}

/** For the loader that runs just after ts-loader. */
export function checkOriginal(context: LoaderContext): void {
  const original = originals.get(context);
  const tsLoader = context.loaders?.[context.loaderIndex + 1];
  if (original === undefined || !tsLoader || tsLoader.options?.transpileOnly) return;

  // What it emits this time is dropped. Its type errors reach the compilation by another way.
  const unheard = Object.create(context, { async: { value: () => () => {} } }) as LoaderContext;
  // A loader's options are found by this index.
  context.loaderIndex++;
  try {
    tsLoader.normal?.call(unheard, original);
  } finally {
    context.loaderIndex--;
  }
}
