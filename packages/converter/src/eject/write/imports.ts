// What has to stand in for the imports that go.
import type TS from "typescript";
import type { TextEdit } from "../../text/edits";
import type { MacroSource } from "../read/macro-source";
import type { Cuts } from "./cuts";
import { isMacroImport, type NameUses } from "./unused";

/** The macro's types that still mean something without it. `$` is the name that the file has for one. */
const STAND_INS = new Map([
  ["Ref", ["type $<Model> = Model;"]],
  ["Paths", ["type $<One = string> = One | $<One>[] | { [name: string]: $<One> };"]],
  [
    "Condition",
    [
      "type $ = {",
      "\tpath: string;",
      '\toperator: "===" | "!==" | "==" | "!=" | "<" | "<=" | ">" | ">=";',
      "\tvalue: unknown;",
      "};",
    ],
  ],
  [
    "Accessor",
    [
      "type $<Model, Value, Path extends string = string, Read = Value | undefined> = {",
      "\tpath: Path;",
      "\tget: (model: Model) => Read;",
      "\tset: (model: Model, value: Value) => void;",
      "};",
    ],
  ],
]);

/** Replaces a removed import with the types still in use, or with `export {}`. It then no longer counts as removed. */
export function replaceImports(cuts: Cuts, uses: NameUses): TextEdit[] {
  const { source, removed } = cuts;
  const { ts, file, lineEnd, semicolon } = source;
  const imports = file.statements.filter(ts.isImportDeclaration);
  const remains = new Map<TS.Node, string[]>();
  const types: string[] = [];
  for (const declaration of source.hasTypes ? imports.filter(each => isMacroImport(source, each)) : []) {
    const { clauses, standIns } = typesInUse(source, declaration, uses);
    const lines = clauses.map(each => `import type ${each} from ${declaration.moduleSpecifier.getText()}${semicolon}`);
    if (lines.length > 0) remains.set(declaration, lines);
    types.push(...standIns.map(line => respell(line, source)));
  }

  // Without an import or an export, a file is a script, and its variables are global.
  const marks = file.statements.filter(each => marksModule(source, each));
  if (marks.length > 0 && marks.every(each => removed.has(each)) && remains.size === 0 && !source.isComponent) {
    remains.set(marks[0], [`export {}${semicolon}`]);
  }

  const edits: TextEdit[] = [];
  const last = imports.at(-1);
  if (last && types.length > 0) {
    const lines = [...(remains.get(last) ?? []), ...types];
    if (!removed.has(last)) edits.push(source.linesAfter(last.end, types));
    else remains.set(last, imports.length === 1 && lines[0] === "" ? lines.slice(1) : lines);
  }
  for (const [node, lines] of remains) {
    removed.delete(node);
    const range = { start: node.getStart(), end: source.endOf(node) };
    edits.push({ ...range, text: [cuts.commentsIn(range), lines.join(lineEnd)].filter(Boolean).join(" ") });
  }
  return edits;
}

/** What must still be imported, and the lines that declare the rest, with an empty one before each type. */
function typesInUse(
  { ts }: MacroSource,
  { importClause }: TS.ImportDeclaration,
  uses: NameUses,
): { clauses: string[]; standIns: string[] } {
  const { name, namedBindings: bindings } = importClause ?? {};
  const clauses = name && uses.isReferenced(name) ? [name.text] : [];
  if (bindings && ts.isNamespaceImport(bindings)) {
    return { clauses: uses.isReferenced(bindings.name) ? [...clauses, bindings.getText()] : clauses, standIns: [] };
  }
  const standIns: string[] = [];
  const specifiers: string[] = [];
  for (const { name: local, propertyName: exported = local } of bindings?.elements ?? []) {
    const lines = STAND_INS.get(exported.text);
    if (!(lines ? uses.isUsed(local) : uses.isReferenced(local))) continue;
    if (lines) standIns.push("", ...lines.map(line => line.split("$").join(local.text)));
    else specifiers.push(exported === local ? local.text : `${exported.getText()} as ${local.text}`);
  }
  return { clauses: specifiers.length > 0 ? [...clauses, `{ ${specifiers.join(", ")} }`] : clauses, standIns };
}

function respell(line: string, source: MacroSource): string {
  return line
    .replace("\t", source.indent)
    .replace(/;$/, source.semicolon)
    .replaceAll(/"(.*?)"/g, (_, text: string) => source.string(text));
}

function marksModule({ ts }: MacroSource, statement: TS.Statement): boolean {
  if (ts.isImportEqualsDeclaration(statement) && ts.isExternalModuleReference(statement.moduleReference)) return true;
  const modifiers = ts.canHaveModifiers(statement) ? ts.getModifiers(statement) : undefined;
  return (
    [ts.isImportDeclaration, ts.isExportDeclaration, ts.isExportAssignment].some(is => is(statement)) ||
    (modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword) ?? false)
  );
}
