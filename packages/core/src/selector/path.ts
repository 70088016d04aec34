// A member chain, read as steps.
import { callInPath, noPath, notAChain, notRooted, pathTooLong } from "../messages/index";
import { Kind, Node, Part, unwrap } from "../syntax";
import { Selector } from "./selector";
import { readStep, Step } from "./step";

const MAX_STEPS: i32 = 256;

export class Chain {
  constructor(
    public root: Node,
    /** From the root outwards, as written. */
    public keys: Node[],
  ) {}
}

export function readChain(selector: Selector, expression: Node): Chain | null {
  const keys: Node[] = [];
  let node = unwrap(expression);
  while (node.kind === Kind.Member) {
    if (keys.length === MAX_STEPS) return refuse(selector, expression, pathTooLong(MAX_STEPS));
    keys.push(node.part(Part.Key));
    node = unwrap(node.part(Part.Object));
  }
  if (node.kind === Kind.Call) return refuse(selector, node, callInPath());
  if (!isRoot(node)) return refuse(selector, node, notAChain());
  keys.reverse();
  return new Chain(node, keys);
}

/** The steps from the selector's parameter to the member that `expression` selects. */
export function readPath(selector: Selector, expression: Node): Step[] | null {
  const chain = readChain(selector, expression);
  if (chain === null) return null;
  const rooted = selector.isParameter(chain.root);
  if (!rooted || chain.keys.length === 0) {
    selector.fail(chain.root, rooted ? noPath() : notRooted());
    return null;
  }
  return withKeys(selector, [], chain.keys);
}

/** Adds a step for each key. */
export function withKeys(selector: Selector, steps: Step[], keys: Node[]): Step[] | null {
  for (let i = 0; i < keys.length; i++) {
    const step = readStep(selector, keys[i]);
    if (step === null) return null;
    steps.push(step);
  }
  return steps;
}

function isRoot(node: Node): boolean {
  const kind = node.kind;
  return (
    kind === Kind.Identifier || kind === Kind.This || kind === Kind.Super || kind === Kind.Meta || kind === Kind.Inlined
  );
}

function refuse(selector: Selector, node: Node, message: string): Chain | null {
  selector.fail(node, message);
  return null;
}
