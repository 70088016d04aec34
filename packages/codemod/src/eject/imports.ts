// What has to stand in for the imports that go.
import type { TextEdit } from "@pathof/converter";
import type TS from "typescript";
import type { Habits } from "./habits";
import type { Source } from "./source";
import { isMacroImport, type Uses } from "./unused";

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

/**
 * Settles what each removed import leaves in its place, and gives the edits for those that leave something, which are
 * then no longer among the removed.
 */
export function replaceImports(source: Source, habits: Habits, uses: Uses): TextEdit[] {
  const { ts, file, removed } = source;
  const imports = file.statements.filter(ts.isImportDeclaration);
  const remains = new Map<TS.Node, string[]>();
  const types: string[] = [];
  for (const declaration of imports.filter(each => removed.has(each))) {
    const from = declaration.moduleSpecifier.getText() + habits.semicolon;
    if (!source.hasTypes && isMacroImport(source, declaration)) remains.set(declaration, []);
    else if (isMacroImport(source, declaration)) {
      const { clauses, standIns } = typesInUse(source, declaration, uses);
      remains.set(
        declaration,
        clauses.map(clause => `import type ${clause} from ${from}`),
      );
      types.push(...standIns.map(line => respell(line, habits)));
    } else remains.set(declaration, isEvaluated(source, declaration) ? [`import ${from}`] : []);
  }

  const [first] = remains.keys();
  const staysModule =
    [...remains.values()].flat().length > 0 || file.statements.some(each => marksModule(source, each));
  if (first && !staysModule && !source.isComponent) remains.set(first, [`export {}${habits.semicolon}`]);

  const last = imports.at(-1);
  if (last && types.length > 0) {
    const lines = remains.get(last) ?? [];
    if (!remains.has(last)) return [...editsOf(source, habits, remains), insertAfter(last, types, habits)];
    remains.set(last, lines.length > 0 || imports.length > 1 ? [...lines, ...types] : types.slice(1));
  }
  return editsOf(source, habits, remains);
}

function editsOf({ removed }: Source, { lineEnd }: Habits, remains: Map<TS.Node, string[]>): TextEdit[] {
  const staying = [...remains].filter(([, lines]) => lines.length > 0);
  for (const [declaration] of staying) removed.delete(declaration);
  return staying.map(([node, lines]) => ({ start: node.getStart(), end: node.end, text: lines.join(lineEnd) }));
}

function insertAfter({ end }: TS.Node, lines: string[], { lineEnd }: Habits): TextEdit {
  return { start: end, end, text: lineEnd + lines.join(lineEnd) };
}

/** What must still be imported, and the lines that declare the rest, with an empty one before each type. */
function typesInUse(
  { ts }: Source,
  { importClause }: TS.ImportDeclaration,
  uses: Uses,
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

function respell(line: string, habits: Habits): string {
  return line
    .replace("\t", habits.indent)
    .replace(/;$/, habits.semicolon)
    .replaceAll(/"(.*?)"/g, (_, text: string) => habits.string(text));
}

/** Whether the module was loaded for the import's sake, although nothing of it was read. It may do something. */
function isEvaluated({ ts, program, hasTypes }: Source, { importClause: clause }: TS.ImportDeclaration): boolean {
  const bindings = clause?.namedBindings;
  const importsOnlyTypes =
    clause?.isTypeOnly ||
    (!clause?.name && bindings && ts.isNamedImports(bindings) && bindings.elements.every(each => each.isTypeOnly));
  return !importsOnlyTypes && (!hasTypes || program.getCompilerOptions().verbatimModuleSyntax === true);
}

/** Without an import or an export, a file is a script, and its variables are global. */
function marksModule({ ts, removed }: Source, statement: TS.Statement): boolean {
  if (removed.has(statement)) return false;
  const modifiers = ts.canHaveModifiers(statement) ? ts.getModifiers(statement) : undefined;
  return (
    [ts.isImportDeclaration, ts.isExportDeclaration, ts.isExportAssignment].some(is => is(statement)) ||
    (modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword) ?? false)
  );
}
