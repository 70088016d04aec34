import { MACRO_MODULE } from "@pathof/core";
import type TS from "typescript";
import { type Compiler, isTypeChecked } from "../../compiler";
import { type Disk, resolveModule } from "../../modules";
import { Refusal } from "../reasons";

/** Beside the macro's index, in a release that has one-key members. An edit with one gets no type check to find out. */
const MEMBER_TYPES = "keys.d.ts";

/** Why no selector can be written in the file, if none can. */
export function obstacleInFile(compiler: Compiler, disk: Disk, file: TS.SourceFile): Refusal | undefined {
  const { ts, options } = compiler;
  if (!isTypeChecked(file, options)) return new Refusal("unchecked-file");
  if (!ts.isExternalModule(file)) return new Refusal("script");
  return takesImport(compiler, file) ? refuseWithoutMacro(compiler, disk, file) : new Refusal("commonjs");
}

/** A CommonJS file takes an `import` only if the compiler turns it into a `require`. */
function takesImport({ ts, options }: Compiler, file: TS.SourceFile): boolean {
  const { CommonJS, Node16, NodeNext, Preserve } = ts.ModuleKind;
  const { module = Preserve, verbatimModuleSyntax } = options;
  const followsNode = module >= Node16 && module <= NodeNext;
  const isCommonJs =
    /\.c[jt]s$/.test(file.fileName) || (followsNode ? file.impliedNodeFormat === CommonJS : module === CommonJS);
  if (!isCommonJs) return true;
  return file.flags & ts.NodeFlags.JavaScriptFile
    ? file.statements.some(ts.isImportDeclaration)
    : !verbatimModuleSyntax;
}

function refuseWithoutMacro(compiler: Compiler, disk: Disk, file: TS.SourceFile): Refusal | undefined {
  const index = resolveModule(compiler, disk, MACRO_MODULE, file);
  if (index === undefined) return new Refusal("no-macro");
  if (disk.fileExists(index.replace(/[^/]+$/, MEMBER_TYPES))) return undefined;
  return new Refusal("no-macro", "the installed one is too old for at.key: upgrade it and its transform");
}
