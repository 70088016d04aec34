import { MACRO_MODULE } from "@pathof/core";
import type TS from "typescript";
import type { TypeScript } from "../../compiler";
import type { TextEdit } from "../conversion";
import type { Layout } from "../../text/layout";

/** A relative path, or one of the usual aliases for the app's own folders. */
const OWN_MODULE = /^([.~#$]|@\/|src\/)/;

/** What the file calls an export of the macro, if it imports it. */
export function importedName(ts: TypeScript, file: TS.SourceFile, exported: string): string | undefined {
  for (const { name, namedBindings } of macroImports(ts, file)) {
    if (name && exported === "pathof") return name.text;
    const elements = namedBindings && ts.isNamedImports(namedBindings) ? namedBindings.elements : [];
    const found = elements.find(it => !it.isTypeOnly && (it.propertyName ?? it.name).text === exported);
    if (found) return found.name.text;
  }
  return undefined;
}

/** Adds the specifiers to the file's import of the macro, or writes one. It keeps clear of what `others` rewrite. */
export function writeImport(layout: Layout, specifiers: string[], others: readonly TextEdit[]): TextEdit {
  const { ts, file, lineEnd } = layout;
  const list = specifiers.toSorted().join(", ");
  for (const { namedBindings } of macroImports(ts, file)) {
    const last = namedBindings && ts.isNamedImports(namedBindings) ? namedBindings.elements.at(-1) : undefined;
    if (last) return { start: last.end, end: last.end, text: `, ${list}` };
  }

  const line = `import { ${list} } from ${layout.string(MACRO_MODULE)}${layout.semicolon}`;
  const imports = leadingImports(ts, file);
  const removed = others.find(({ start, end }) => imports.some(it => start < it.end && end >= it.end));
  if (removed) {
    const endsLine = /[\r\n]/.test(file.text[removed.end - 1]);
    return { start: removed.start, end: removed.start, text: endsLine ? line + lineEnd : line };
  }
  // Among the packages, and in its place if they are sorted.
  const packages = imports.filter(it => !OWN_MODULE.test(moduleOf(it)));
  const before = packages.findLast(it => moduleOf(it) < MACRO_MODULE) ?? packages.at(-1) ?? imports.at(-1);
  if (before) return layout.linesAfter(before.end, [line]);
  const directive = prologueOf(ts, file).at(-1);
  if (directive) return layout.linesAfter(directive.end, ["", line]);
  const top = topOf(ts, file);
  return { start: top, end: top, text: line + lineEnd + lineEnd };
}

/** The imports that the file starts with. */
export function leadingImports(ts: TypeScript, file: TS.SourceFile): TS.ImportDeclaration[] {
  const statements = file.statements.slice(prologueOf(ts, file).length);
  const count = statements.findIndex(statement => !ts.isImportDeclaration(statement));
  return statements.slice(0, count < 0 ? undefined : count) as TS.ImportDeclaration[];
}

function moduleOf({ moduleSpecifier }: TS.ImportDeclaration): string {
  return (moduleSpecifier as TS.StringLiteral).text;
}

function macroImports(ts: TypeScript, file: TS.SourceFile): TS.ImportClause[] {
  const imports = file.statements.filter(ts.isImportDeclaration).filter(it => moduleOf(it) === MACRO_MODULE);
  return imports.flatMap(({ importClause }) => (importClause && !importClause.isTypeOnly ? importClause : []));
}

function prologueOf(ts: TypeScript, { statements }: TS.SourceFile): TS.Statement[] {
  const count = statements.findIndex(it => !ts.isExpressionStatement(it) || !ts.isStringLiteral(it.expression));
  return statements.slice(0, Math.max(count, 0));
}

/** After the comments that speak of the whole file, and before those of its first statement. */
function topOf(ts: TypeScript, { text, statements }: TS.SourceFile): number {
  let top = statements[0].getStart();
  for (const { pos, end } of (ts.getLeadingCommentRanges(text, 0) ?? []).toReversed()) {
    const standsApart = text.slice(end, top).split(/\r\n?|\n/).length > 2;
    if (standsApart || /^\/\/\/|@jsx|@ts-(no)?check/.test(text.slice(pos, end))) break;
    top = pos;
  }
  return top;
}
