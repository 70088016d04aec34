import { createRequire } from "node:module";
import type { TypeScript } from "@pathof/converter";
import type TS from "typescript";
import type { Checker } from "../report/report";
import { installed } from "./packages";

export interface ProjectTypeScript {
  ts: TypeScript;
  checker: Checker;
  /** Fills in what the project's own TypeScript would assume, where that differs from this one's defaults. */
  complete(options: TS.CompilerOptions): TS.CompilerOptions;
}

/** The project's TypeScript if that is 5.9 or 6, so that the errors are those that its authors see. Else our own. */
export function typeScriptFor(folder: string): ProjectTypeScript {
  const theirs = installed("typescript", folder);
  if (theirs && /^(?:5\.9|6)\./.test(theirs.version)) {
    return {
      ts: theirs.load() as TypeScript,
      checker: { version: theirs.version, isOwn: false },
      complete: all => all,
    };
  }
  const ts = createRequire(import.meta.url)("typescript") as TypeScript;
  const isOlder = theirs !== undefined && parseInt(theirs.version) < 6;
  const checker = { version: ts.version, isOwn: true, insteadOf: theirs?.version };
  return { ts, checker, complete: options => (isOlder ? { ...defaultsBefore6(ts, options), ...options } : options) };
}

function defaultsBefore6(ts: TypeScript, { module }: TS.CompilerOptions): TS.CompilerOptions {
  const isCommonJs = module === undefined || module === ts.ModuleKind.CommonJS;
  return {
    strict: false,
    types: ["*"],
    noUncheckedSideEffectImports: false,
    ...(isCommonJs && { moduleResolution: ts.ModuleResolutionKind.Node10 }),
  };
}
