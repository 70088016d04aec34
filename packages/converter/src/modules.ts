import type TS from "typescript";
import type { TypeScript } from "./compiler";

/** The host's view of the disk. The converter has none of its own. */
export type Disk = TS.ModuleResolutionHost;

/** The file that an import would name. */
export function resolveModule(
  { ts, options }: { ts: TypeScript; options: TS.CompilerOptions },
  disk: Disk,
  specifier: string,
  from: Pick<TS.SourceFile, "fileName" | "impliedNodeFormat">,
): string | undefined {
  const mode = from.impliedNodeFormat;
  return ts.resolveModuleName(specifier, from.fileName, options, disk, undefined, undefined, mode).resolvedModule
    ?.resolvedFileName;
}
