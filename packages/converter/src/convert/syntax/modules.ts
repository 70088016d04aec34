import type TS from "typescript";
import type { TypeScript } from "../../compiler";

/** The file that an import would name. The compiler looks, with its own file system. */
export function resolveModule(
  ts: TypeScript,
  program: TS.Program,
  specifier: string,
  from: TS.SourceFile,
): string | undefined {
  const options = program.getCompilerOptions();
  const mode = from.impliedNodeFormat;
  return ts.resolveModuleName(specifier, from.fileName, options, ts.sys, undefined, undefined, mode).resolvedModule
    ?.resolvedFileName;
}
