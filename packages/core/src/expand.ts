import { Diagnostic, Edit, Expansion } from "./expansion";
import { expandImports } from "./imports";
import { withCompilerHint } from "./messages/index";
import { Node, Syntax } from "./syntax";

/** The core's one entry: finds every use of the macro in a file, and says what to write or what is wrong. */
export function expand(syntax: Syntax): Expansion {
  const expansion = new Expansion(syntax);
  expandImports(expansion);
  expansion.edits.sort(byCall);
  expansion.removals = onceEach(expansion.removals);
  expansion.diagnostics = tidy(expansion.diagnostics, expansion.traces.certain);
  expansion.warnings = tidy(expansion.warnings, false);
  return expansion;
}

/** Puts diagnostics in source order, once each: a named selector can fail the same way for many calls. */
function tidy(diagnostics: Diagnostic[], compiled: boolean): Diagnostic[] {
  diagnostics.sort(byNode);
  const distinct: Diagnostic[] = [];
  for (let i = 0; i < diagnostics.length; i++) {
    const found = diagnostics[i];
    if (i > 0 && diagnostics[i - 1].node.is(found.node) && diagnostics[i - 1].message === found.message) continue;
    distinct.push(compiled ? new Diagnostic(found.node, withCompilerHint(found.message)) : found);
  }
  return distinct;
}

function onceEach(nodes: Node[]): Node[] {
  nodes.sort(byOrder);
  const distinct: Node[] = [];
  for (let i = 0; i < nodes.length; i++) if (i === 0 || !nodes[i].is(nodes[i - 1])) distinct.push(nodes[i]);
  return distinct;
}

function byOrder(a: Node, b: Node): i32 {
  return a.order - b.order;
}

function byCall(a: Edit, b: Edit): i32 {
  return a.call.order - b.call.order;
}

function byNode(a: Diagnostic, b: Diagnostic): i32 {
  return a.node.order - b.node.order;
}
