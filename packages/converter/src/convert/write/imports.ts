import { MACRO_MODULE } from "@pathof/core";
import type TS from "typescript";
import type { TypeScript } from "../../compiler";
import type { TextEdit } from "../../text/edits";
import type { Layout } from "../../text/layout";
import type { TypeImport } from "../models/model-name";
import { moduleOf, specifiersOf } from "../syntax/imports";
import { linesAfter, linesBefore } from "./lines";
import type { TargetFile } from "./target";

/** The usual aliases for the app's own folders. */
const ALIAS = /^([~#$]|@\/|src\/)/;

/** The order in which import sorters put the kinds of module. */
const RANKS = { builtIn: 0, package: 1, own: 2, parent: 3, sibling: 4 };

/** Imports values and types from one module, as the project would. It keeps clear of what `removals` delete. */
export function writeImport(
  target: TargetFile,
  from: string,
  values: string[],
  types: TypeImport[],
  removals: readonly TextEdit[],
): TextEdit[] {
  const { layout, habits } = target;
  const { ts, file } = layout;
  const existing = file.statements.filter(ts.isImportDeclaration).filter(it => moduleOf(it) === from);
  const listed = existing.filter(it => specifiersOf(layout, it).length > 0);
  const [ofValues, ofTypes] = [false, true].map(only => listed.find(it => it.importClause!.isTypeOnly === only));
  const joinsValues = habits.types !== "separate" && !ofTypes && (ofValues !== undefined || values.length > 0);
  const isMarked = ({ isValue }: TypeImport): boolean => isValue || habits.types === "inline" || from === MACRO_MODULE;
  const lists = [
    { keyword: "import type", into: ofTypes, names: joinsValues ? [] : types.map(({ name }) => name) },
    {
      keyword: "import",
      into: ofValues,
      names: [...values, ...(joinsValues ? types.map(it => (isMarked(it) ? `type ${it.name}` : it.name)) : [])],
    },
  ];

  const edits: TextEdit[] = [];
  const lines: string[] = [];
  for (const { keyword, into, names } of lists) {
    names.sort(byName);
    if (into) edits.push(...names.map(name => intoList(layout, specifiersOf(layout, into), name)));
    else if (names.length > 0) {
      lines.push(`${keyword} { ${names.join(", ")} } from ${layout.string(from)}${layout.semicolon}`);
    }
  }
  if (lines.length === 0) return edits;
  const [twin] = existing;
  if (twin) return [...edits, (twin === ofTypes ? linesAfter : linesBefore)(layout, twin, lines, false)];
  return [...edits, amongImports(target, from, lines, removals)];
}

/** The imports that the file starts with. */
export function leadingImports({ ts, file }: Layout): TS.ImportDeclaration[] {
  const statements = file.statements.slice(prologueOf(ts, file).length);
  const count = statements.findIndex(statement => !ts.isImportDeclaration(statement));
  return statements.slice(0, count < 0 ? undefined : count) as TS.ImportDeclaration[];
}

/** Lines for a file that starts with no import. */
export function atTop(layout: Layout, lines: string[]): TextEdit {
  const { ts, file } = layout;
  const directive = prologueOf(ts, file).at(-1);
  return directive ? linesAfter(layout, directive, lines, true) : linesBefore(layout, file.statements[0], lines, true);
}

/** In its place if the list is sorted, and on a line of its own if the others are. */
function intoList({ text }: Layout, list: readonly TS.ImportSpecifier[], name: string): TextEdit {
  const next = list.find(specifier => byName(specifier.getText(), name) > 0);
  const neighbour = next ?? list.at(-1)!;
  const gap = /(\r\n?|\n)[ \t]*$/.exec(text.slice(neighbour.pos, neighbour.getStart()))?.[0] ?? " ";
  const at = next?.getStart() ?? neighbour.end;
  return { start: at, end: at, text: next ? `${name},${gap}` : `,${gap}${name}` };
}

function byName(a: string, b: string): number {
  return a.replace(/^type /, "").localeCompare(b.replace(/^type /, ""), "en");
}

/** Among the modules of its kind, and in its place if they are sorted. */
function amongImports(target: TargetFile, from: string, lines: string[], removals: readonly TextEdit[]): TextEdit {
  const { layout } = target;
  const imports = leadingImports(layout);
  if (imports.length === 0) return atTop(layout, lines);
  const removed = removals.find(({ start, end }) => imports.some(it => start < it.end && end >= it.end));
  if (removed) {
    const endsLine = /[\r\n]/.test(layout.text[removed.end - 1]);
    return {
      start: removed.start,
      end: removed.start,
      text: [...lines, ...(endsLine ? [""] : [])].join(layout.lineEnd),
    };
  }

  const rank = from === MACRO_MODULE ? RANKS.package : rankOf(target, from);
  const paragraphs: TS.ImportDeclaration[][] = [[]];
  for (const declaration of imports) {
    if (declaration.importClause && rankOf(target, moduleOf(declaration)) === rank)
      paragraphs.at(-1)!.push(declaration);
    if (declaration !== imports.at(-1) && layout.endsParagraph(declaration.end)) paragraphs.push([]);
  }
  const kinship = (peers: TS.ImportDeclaration[]): number =>
    peers.length + (peers.some(it => moduleOf(it).split("/")[0] === from.split("/")[0]) ? imports.length : 0);
  const [peers] = paragraphs.toSorted((a, b) => kinship(b) - kinship(a));
  const previous = peers.findLast(it => sortKey(moduleOf(it)) < sortKey(from));
  if (previous) return linesAfter(layout, previous, lines, false);
  if (peers.length > 0) return linesBefore(layout, peers[0], lines, false);

  const lower = imports.findLast(it => rankOf(target, moduleOf(it)) < rank);
  const isRelative = (it: TS.ImportDeclaration | undefined): boolean => it !== undefined && moduleOf(it)[0] === ".";
  const next = imports[lower ? imports.indexOf(lower) + 1 : 0];
  if (from[0] === "." && isRelative(next)) return linesBefore(layout, next, lines, false);
  const apart = paragraphs.length > 1 && !isRelative(lower);
  return lower ? linesAfter(layout, lower, lines, apart) : linesBefore(layout, imports[0], lines, apart);
}

/** The farther a relative module is, the sooner it comes. */
function sortKey(specifier: string): string {
  return specifier.toLowerCase().replaceAll("../", "\0");
}

function rankOf({ habits }: TargetFile, specifier: string): number {
  if (specifier.startsWith(".")) return specifier.startsWith("..") ? RANKS.parent : RANKS.sibling;
  if (specifier.startsWith("node:")) return RANKS.builtIn;
  const scope = `${specifier.split("/")[0]}/`;
  const isOwn = ALIAS.test(specifier) || [...habits.ownModules].some(own => `${own}/`.startsWith(scope));
  return isOwn && specifier !== MACRO_MODULE ? RANKS.own : RANKS.package;
}

function prologueOf(ts: TypeScript, { statements }: TS.SourceFile): TS.Statement[] {
  const count = statements.findIndex(it => !ts.isExpressionStatement(it) || !ts.isStringLiteral(it.expression));
  return statements.slice(0, Math.max(count, 0));
}
