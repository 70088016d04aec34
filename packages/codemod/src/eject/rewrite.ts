// One file's edits: the calls, then all that goes with them.
import type { TextEdit } from "@pathof/converter";
import type { Expansion } from "@pathof/core";
import type { TreeNode } from "@pathof/estree";
import type TS from "typescript";
import { outermost } from "./edits";
import { Habits } from "./habits";
import { replaceImports } from "./imports";
import { removalEdits } from "./remove";
import type { Source } from "./source";
import { isMacroImport, Uses } from "./unused";
import { type Site, Writer } from "./write";

/** `source` is used up: it records what goes. */
export function rewrite(source: Source, { removals }: Expansion, sites: Site[]): TextEdit[] {
  const { ts, file } = source;
  const habits = new Habits(source);
  useUnseenNames(source);
  // The core passes over an import of types alone.
  for (const statement of file.statements) if (isMacroImport(source, statement)) source.remove(statement);
  for (const removal of removals) {
    const { start } = (removal as TreeNode).host;
    const statement = file.statements.find(each => !ts.isVariableStatement(each) && each.getStart() === start);
    source.remove(statement ?? source.nodeFor<TS.Node>(removal));
  }

  const writer = new Writer(source, habits, sites, removalEdits(source));
  const replaced: TextEdit[] = [];
  for (const site of sites) {
    if (site.call.end > (replaced.at(-1)?.end ?? 0)) replaced.push(writer.editFor(site));
  }
  const uses = new Uses(
    source,
    sites.map(({ call }) => call),
  );
  uses.removeUnused();
  const imports = replaceImports(source, habits, uses);
  return outermost([...replaced, ...imports, ...removalEdits(source)]);
}

/** JSDoc's types, Svelte's `$store` and classic JSX use names without an identifier in the tree. */
function useUnseenNames(source: Source): void {
  const { ts, program, file } = source;
  for (const [comment] of file.text.matchAll(/\/\*\*[^]*?\*\//g)) {
    for (const [type] of comment.matchAll(/\{.*\}/g)) source.useNamesIn(type);
  }
  for (const [, store] of source.isComponent ? source.text.matchAll(/\$(\w+)/g) : []) source.useNamesIn(store);
  const { jsx, jsxFactory = "React", jsxFragmentFactory = "" } = program.getCompilerOptions();
  const isAutomatic = jsx === ts.JsxEmit.ReactJSX || jsx === ts.JsxEmit.ReactJSXDev;
  if (!isAutomatic && !file.fileName.endsWith(".ts")) source.useNamesIn(`${jsxFactory} ${jsxFragmentFactory}`);
}
