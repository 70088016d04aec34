// Finds the call of pathof that the core compiles to the very value that ts-nameof gives.
import { expand, MACRO_MODULE, type Replacement, Shape } from "@pathof/core";
import { TreeSyntax } from "@pathof/estree";
import { parseSync, visitorKeys } from "oxc-parser";
import type TS from "typescript";
import { type Compiler, descendants } from "../../compiler";
import { kindOfKey } from "../../dynamic-key";
import { applyEdits, type TextEdit } from "../../text/edits";
import { Refusal } from "../reasons";
import type { NameofCall } from "./calls";
import { type Rewrite, rewritesFor } from "./candidates";
import { countedLinks, nameofValueOf, standInFor, subjectOf, type Value } from "./value";

export function equalOf(compiler: Compiler, call: NameofCall): Rewrite | Refusal {
  const value = nameofValueOf(compiler, call);
  if (value === undefined) return new Refusal("nameof");
  const holes = (countedLinks(compiler, call) ?? []).flatMap(({ interpolation }) => interpolation ?? []);
  if (!holes.every(hole => kindOfKey(compiler, hole.arguments[0]) === "number")) {
    return new Refusal("nameof", "ts-nameof puts any interpolated key in brackets, and pathof only a number");
  }
  if (selectsHiddenMember(compiler, call)) return new Refusal("nameof", "a selector sees only public members");

  const replacing = (text: (hole: TS.CallExpression) => string): TextEdit[] =>
    holes.map(hole => ({ start: hole.getStart(), end: hole.end, text: text(hole) }));
  const found = rewritesFor(compiler, call).find(({ uses, edits }) => {
    const compiled = compile(call.node, [...edits(uses), ...replacing(standInFor)]);
    return JSON.stringify(compiled) === JSON.stringify(value);
  });
  if (!found) return new Refusal("nameof", holes.length > 0 ? undefined : `ts-nameof gives ${JSON.stringify(value)}`);
  const keys = replacing(hole => hole.arguments[0].getText());
  return { uses: found.uses, edits: name => [...found.edits(name), ...keys, ...asStrings(compiler, call)] };
}

function selectsHiddenMember(compiler: Compiler, call: NameofCall): boolean {
  const { ts, checker } = compiler;
  const { fn } = subjectOf(compiler, call);
  return [...(fn ? descendants(fn) : [])].some(node => {
    const member = ts.isPropertyAccessExpression(node)
      ? checker.getSymbolAtLocation(node)?.valueDeclaration
      : undefined;
    return member && ts.getCombinedModifierFlags(member) & ts.ModifierFlags.NonPublicAccessibilityModifier;
  });
}

/** `split` is typed `string[]`, whereas `pathof.keys` allows for the indexes that `split` refuses. */
function asStrings({ ts }: Compiler, { node, member }: NameofCall): TextEdit[] {
  const isTyped = !(node.flags & ts.NodeFlags.JavaScriptFile);
  const isUsedAtOnce = ts.isPropertyAccessExpression(node.parent) || ts.isElementAccessExpression(node.parent);
  return member === "split" && isTyped && !isUsedAtOnce
    ? [{ start: node.end, end: node.end, text: " as string[]" }]
    : [];
}

/** The value of the edited call, alone in a module. */
function compile(call: TS.Node, edits: TextEdit[]): Value | undefined {
  const from = call.getStart();
  const own = edits.map(({ start, end, text }) => ({ start: start - from, end: end - from, text }));
  const edited = applyEdits(call.getText(), inOrder(own));
  const code = `import { nameof, pathof } from "${MACRO_MODULE}";\n(${edited.replace(/^;/, "")});`;
  const { program } = parseSync("call.ts", code, { sourceType: "module" });
  const expansion = expand(new TreeSyntax(program, visitorKeys, code));
  if (expansion.diagnostics.length > 0) return undefined;
  const values = expansion.edits.map(({ replacement }) => constantOf(replacement));
  return /^;?\[/.test(edited) ? (values as string[]) : values[0];
}

function constantOf({ shape, text, children }: Replacement): Value | undefined {
  if (shape === Shape.Array) return children.map(constantOf) as string[];
  return shape === Shape.String ? text : undefined;
}

export function inOrder(edits: TextEdit[]): TextEdit[] {
  return edits.toSorted((a, b) => a.start - b.start || a.end - b.end);
}
