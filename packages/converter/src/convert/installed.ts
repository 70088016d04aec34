import { MACRO_MODULE } from "@pathof/core";
import type TS from "typescript";
import type { TypeScript } from "../compiler";

/** Whether an import of the macro would resolve from the file. The compiler looks, with its own file system. */
export function findsMacro(ts: TypeScript, program: TS.Program, fileName: string): boolean {
  return (
    ts.resolveModuleName(MACRO_MODULE, fileName, program.getCompilerOptions(), ts.sys).resolvedModule !== undefined
  );
}
