// Converts ts-nameof's calls.
import type TS from "typescript";
import { type Compiler, descendants } from "../../compiler";
import type { TextEdit } from "../../text/edits";
import { Refusal, type SiteOutcome } from "../reasons";
import { type MacroExport, macroImport } from "../syntax/imports";
import { callOf, isTsNameof, isTsNameofImport, type NameofCall } from "./calls";
import type { Rewrite } from "./candidates";
import { equalOf, inOrder } from "./equal";

export interface NameofConversion {
  sites: SiteOutcome[];
  edits: TextEdit[];
  /** The specifiers to add to the import of the macro. */
  imports: string[];
}

/** `leaves` says whether to pass over the call that starts at an offset. Undefined if the file has no calls. */
export function convertNameof(
  compiler: Compiler,
  file: TS.SourceFile,
  leaves?: (start: number) => boolean,
): NameofConversion | undefined {
  const { ts } = compiler;
  if (!file.text.includes("nameof")) return undefined;
  const imports = file.statements.filter(node => isTsNameofImport(compiler, node));
  const localNames = ["nameof", ...imports.map(({ importClause }) => importClause?.name?.text)];

  const sites: SiteOutcome[] = [];
  const equals: Rewrite[] = [];
  const taken = new Set<string>();
  let staysInUse = false;
  let latest: NameofCall | undefined;
  for (const node of descendants(file)) {
    if (!ts.isIdentifier(node) || (latest && node.end <= latest.node.end && localNames.includes(node.text))) continue;
    if (!localNames.includes(node.text) || !isTsNameof(compiler, node)) {
      taken.add(node.text);
      continue;
    }
    if (ts.isImportClause(node.parent)) continue;
    latest = callOf(compiler, node);
    const equal = latest && !leaves?.(latest.node.getStart()) ? equalOf(compiler, latest) : undefined;
    if (latest && equal) {
      const site: SiteOutcome = { start: latest.node.getStart(), end: latest.node.end };
      sites.push(site);
      if (equal instanceof Refusal) equal.record(site);
      else equals.push(equal);
    }
    if (!equal || equal instanceof Refusal) {
      staysInUse = true;
      taken.add(node.text);
    }
  }
  if (sites.length === 0) return undefined;

  const specifiers = new Set<string>();
  const nameFor = (exported: MacroExport): string => {
    const { name, specifier } = macroImport(ts, file, exported, taken.has(exported));
    if (specifier) specifiers.add(specifier);
    return name;
  };
  const edits = equals.flatMap(equal => equal.edits(nameFor(equal.uses)));
  const removals = staysInUse ? [] : imports.map(withItsLineEnd);
  return { sites, edits: inOrder([...removals, ...edits]), imports: [...specifiers] };
}

function withItsLineEnd(node: TS.Node): TextEdit {
  const lineEnd = /^\r?\n/.exec(node.getSourceFile().text.slice(node.end, node.end + 2))?.[0] ?? "";
  return { start: node.getStart(), end: node.end + lineEnd.length, text: "" };
}
