// One step of a path: a name, an index or a dynamic key.
import { convertCase } from "../letter-case";
import { badNumber, privateName } from "../messages/index";
import { isIndex, spellIndex, spellsIndex } from "../numerals";
import { fromNode, literal, Replacement, Shape, withText } from "../replacement";
import { isTextKey, Kind, Node, Part, unwrap } from "../syntax";
import { checkMovable } from "./movable";
import { Selector } from "./selector";

export enum KeyKind {
  Name,
  Index,
  Dynamic,
}

export class Step {
  /** Where a dynamic key has been put, if it is needed more than once. */
  captured: Replacement | null = null;

  constructor(
    public kind: KeyKind,
    public node: Node,
    /** A static key as the model spells it. */
    public written: string,
    /** A static key as the path spells it, after any change of letter case. */
    public key: string,
  ) {}

  /** An expression for this step's key, given its static spelling. */
  valueAs(spelling: string): Replacement {
    const captured = this.captured;
    if (captured !== null) return captured;
    if (this.kind === KeyKind.Dynamic) return fromNode(Shape.Kept, this.node);
    return this.kind === KeyKind.Index ? withText(Shape.Number, spelling, []) : literal(spelling);
  }

  value(): Replacement {
    return this.valueAs(this.key);
  }
}

export function readStep(selector: Selector, node: Node): Step | null {
  const key = unwrap(node);
  if (key.kind === Kind.PrivateName) {
    selector.fail(key, privateName());
    return null;
  }
  const step = classifyKey(selector, node);
  if (step === null || step.kind !== KeyKind.Dynamic) return step;
  return checkMovable(selector, node, true) ? step : null;
}

/** Tells the three kinds of key apart, without asking whether a dynamic one can be evaluated. */
export function classifyKey(selector: Selector, node: Node): Step | null {
  const key = unwrap(node);
  if (isTextKey(key) || key.kind === Kind.PrivateName) return staticStep(selector, key, key.text());
  if (key.kind === Kind.Number && isIndex(key.number())) {
    const digits = spellIndex(key.number());
    return new Step(KeyKind.Index, key, digits, digits);
  }
  if (!isNumeral(key) && key.kind !== Kind.Unknown) return new Step(KeyKind.Dynamic, node, "", "");
  selector.fail(key, badNumber());
  return null;
}

export function staticStep(selector: Selector, node: Node, text: string): Step {
  if (spellsIndex(text)) return new Step(KeyKind.Index, node, text, text);
  return new Step(KeyKind.Name, node, text, convertCase(text, selector.letterCase));
}

export function isNumeral(node: Node): boolean {
  const unsigned = node.kind === Kind.Negation ? unwrap(node.part(Part.Inner)) : node;
  return unsigned.kind === Kind.Number || unsigned.kind === Kind.BigInt;
}
