// The calls of pathof that may mean the same as one of ts-nameof's. Whether one does is for the core to say.
import type TS from "typescript";
import type { Compiler } from "../../compiler";
import type { TextEdit } from "../../text/edits";
import type { MacroExport } from "../syntax/imports";
import type { NameofCall } from "./calls";
import { countedLinks, linksOf, subjectOf } from "./value";

export interface Rewrite {
  uses: MacroExport;
  /** The edits, given the file's name for that export. */
  edits(name: string): TextEdit[];
}

const MEMBERS = new Map([
  ["full", [".bracket", ".quoted"]],
  ["split", [".keys"]],
]);

export function rewritesFor(compiler: Compiler, call: NameofCall): Rewrite[] {
  const { ts } = compiler;
  const { node, member } = call;
  const { subject, fn, count } = subjectOf(compiler, call);
  if (!subject) return [];
  const callee = (text: string, end = node.expression.end): TextEdit => ({ start: node.getStart(), end, text });
  const calleeAndTypes = (text: string): TextEdit => callee(text, node.arguments.pos - 1);

  if (ts.isTypeNode(subject) && subject === node.typeArguments?.[0]) {
    const noCount = count ? [{ start: node.arguments.pos, end: node.end - 1, text: "" }] : [];
    return [{ uses: "nameof", edits: name => [callee(`${name}.type`), ...noCount] }];
  }
  if (member === "toArray" && !fn) return [{ uses: "nameof", edits: name => arrayOfNames(compiler, node, name) }];

  const uses = MEMBERS.has(member) ? "pathof" : "nameof";
  const noCount = count ? [{ start: node.arguments[0].end, end: count.end, text: "" }] : [];
  return (MEMBERS.get(member) ?? [""]).flatMap(style => {
    // A plain chain is spelled alike in dot style, which is the shorter to write.
    const styles = style === ".bracket" && !fn && !subject.getText().includes("[") ? ["", style] : [style];
    return styles.flatMap(chosen => {
      const shapes = fn
        ? [(name: string) => [callee(name), ...withTypeArgument(node, fn)]]
        : [
            (name: string) => [calleeAndTypes(name), ...asClosure(compiler, subject)],
            ...withWitness(compiler, call, subject).map(edits => (name: string) => [calleeAndTypes(name), ...edits]),
          ];
      return shapes.map((shape): Rewrite => ({ uses, edits: name => [...shape(name + chosen), ...noCount] }));
    });
  });
}

function insert(at: number, text: string): TextEdit {
  return { start: at, end: at, text };
}

/** A parameter that is annotated with the model could select only leaves, so the type becomes the type argument. */
function withTypeArgument(
  call: TS.CallExpression,
  { parameters: [parameter] }: TS.FunctionLikeDeclaration,
): TextEdit[] {
  if (!parameter?.type) return [];
  const moved = call.typeArguments ? [] : [insert(call.expression.end, `<${parameter.type.getText()}>`)];
  return [...moved, { start: parameter.name.end, end: parameter.type.end, text: "" }];
}

/** A function forgets that a member was found to be present, so there it gets `?.`. */
function asClosure(compiler: Compiler, subject: TS.Node): TextEdit[] {
  const { ts, checker } = compiler;
  const optional = (linksOf(compiler, subject) ?? []).flatMap(({ node }) => {
    if (!(ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node)) || node.questionDotToken)
      return [];
    const symbol = checker.getSymbolAtLocation(node.expression);
    const declared = symbol && checker.getTypeOfSymbol(symbol);
    const isNarrowed = declared?.isUnion() && checker.getNonNullableType(declared) !== declared;
    const operator = node.getChildAt(1).getStart();
    return isNarrowed ? [insert(operator, ts.isPropertyAccessExpression(node) ? "?" : "?.")] : [];
  });
  return [insert(subject.getStart(), "() => "), ...optional];
}

/** What a count leaves out of `a.b.c` becomes the witness: `pathof(a, o => o.b.c)`. */
function withWitness(compiler: Compiler, call: NameofCall, subject: TS.Node): TextEdit[][] {
  const first = countedLinks(compiler, call)?.[0].node;
  if (!first || !subjectOf(compiler, call).count || !("expression" in first)) return [];
  const witness = first.expression as TS.Node;
  return witness.getStart() === subject.getStart() ? [[insert(witness.end, ", o => o")]] : [];
}

function arrayOfNames(compiler: Compiler, call: TS.CallExpression, name: string): TextEdit[] {
  const statement = compiler.ts.findAncestor(call, compiler.ts.isExpressionStatement);
  // Without semicolons, a bracket at the start of a statement would index the line before.
  const joins =
    statement?.getStart() === call.getStart() && !/[;{]/.test(call.getSourceFile().text[call.pos - 1] ?? ";");
  return [
    { start: call.getStart(), end: call.arguments.pos, text: joins ? ";[" : "[" },
    ...call.arguments.flatMap(each => [
      insert(each.getStart(), `${name}(`),
      ...asClosure(compiler, each),
      insert(each.end, ")"),
    ]),
    { start: call.end - 1, end: call.end, text: "]" },
  ];
}
