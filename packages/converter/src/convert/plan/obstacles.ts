import { MACRO_MODULE } from "@pathof/core";
import type TS from "typescript";
import type { Compiler } from "../../compiler";
import { type Disk, resolveModule } from "../../modules";
import { Refusal } from "../reasons";

/** Beside the macro's index, in a release that has one-key members. An edit with one gets no type check to find out. */
const MEMBER_TYPES = "keys.d.ts";

/** Why the file cannot import a macro that takes what we write, if it cannot. */
export function refuseWithoutMacro(compiler: Compiler, disk: Disk, file: TS.SourceFile): Refusal | undefined {
  const index = resolveModule(compiler, disk, MACRO_MODULE, file);
  if (index === undefined) return new Refusal("no-macro");
  if (disk.fileExists(index.replace(/[^/]+$/, MEMBER_TYPES))) return undefined;
  return new Refusal("no-macro", "the installed one is too old for at.key: upgrade it and its transform");
}
