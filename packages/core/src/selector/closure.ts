// A closure has no parameter, so its chain starts at a variable, whose name counts.
import { closureRoot, enumNameLost, noPath, rewritten } from "../messages/index";
import { checkName } from "../react-compiler/doubts";
import { chainIn } from "../source/chain-text";
import { Kind, Node } from "../syntax";
import { Chain, readChain, withKeys } from "./path";
import { Selector } from "./selector";
import { staticStep, Step } from "./step";

/** The steps from the closure's root variable, or from the first member of `this`. */
export function readClosurePath(closure: Selector): Step[] | null {
  const chain = readChain(closure, closure.body);
  if (chain === null) return null;
  const names = namesOfRoot(closure, chain);
  if (names === null) return null;

  const steps: Step[] = [];
  for (let i = 0; i < names.length; i++) steps.push(staticStep(closure, chain.root, names[i]));
  return withKeys(closure, steps, chain.keys);
}

/**
 * What the user wrote in the place of the chain's root: a variable, nothing for `this`, or several names where the
 * host has replaced a member. With the chain's keys they are never empty.
 */
export function namesOfRoot(closure: Selector, chain: Chain): string[] | null {
  const root = chain.root;
  if (root.kind === Kind.Meta || isNewTarget(closure, root)) return refuse(closure, root, closureRoot());
  const written = root.kind === Kind.This || root.kind === Kind.Super ? ["this"] : writtenAs(closure, chain);
  if (written.length === 0)
    return refuse(closure, closure.fn, root.kind === Kind.Inlined ? enumNameLost() : rewritten());

  const names = written[0] === "this" || written[0] === "super" ? written.slice(1) : written;
  if (names.length + chain.keys.length === 0) return refuse(closure, root, noPath());
  return root.kind !== Kind.Identifier || checkName(closure, root, names) ? names : null;
}

/** Empty if the source does not tell. */
function writtenAs(closure: Selector, chain: Chain): string[] {
  const syntax = closure.expansion.syntax;
  const root = chain.root;
  if (root.kind === Kind.Identifier) {
    const own = syntax.sourceOf(root);
    if (own !== null && !own.includes("\\")) return [own];
    // Each name that a compiler makes up starts so.
    if (syntax.runsFirst() || !root.text().startsWith("_")) return [root.text()];
  }
  const source = syntax.sourceOf(closure.fn);
  if (source === null) return [];
  const written = chainIn(source);
  if (written.length < chain.keys.length) return [];
  const lost = written.slice(0, written.length - chain.keys.length);
  return lost.includes("") ? [] : lost;
}

function isNewTarget(closure: Selector, root: Node): boolean {
  const source = root.kind === Kind.This ? closure.expansion.syntax.sourceOf(root) : null;
  return source !== null && source.startsWith("new");
}

function refuse(closure: Selector, node: Node, message: string): string[] | null {
  closure.fail(node, message);
  return null;
}
