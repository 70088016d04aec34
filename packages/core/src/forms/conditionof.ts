import { notAComparison } from "../messages/index";
import { compose, fromNode, literal, Replacement, Shape, withText } from "../replacement";
import { checkMovable } from "../selector/movable";
import { Selector } from "../selector/selector";
import { isNumeral } from "../selector/step";
import { defaultStyle } from "../styles/index";
import { Kind, Node, Part, unwrap } from "../syntax";
import { Form } from "./form";
import { readSinglePath } from "./single-path";

const OPERATORS: string[] = ["===", "!==", "==", "!=", "<", "<=", ">", ">="];
const MIRRORED: string[] = ["===", "!==", "==", "!=", ">", ">=", "<", "<="];

export class Conditionof extends Form {
  expand(selector: Selector): Replacement | null {
    const comparison = selector.body;
    const operator = comparison.kind === Kind.Binary ? OPERATORS.indexOf(comparison.text()) : -1;
    if (operator < 0) return selector.refuse(comparison, notAComparison(OPERATORS));

    const left = comparison.part(Part.Left);
    const right = comparison.part(Part.Right);
    const mirrored = !startsAtParameter(selector, left) && startsAtParameter(selector, right);
    const steps = readSinglePath(selector, mirrored ? right : left, this.name);
    if (steps === null) return null;
    const value = readValue(selector, mirrored ? left : right);
    if (value === null) return null;

    const path = defaultStyle().write(steps);
    const sign = literal(mirrored ? MIRRORED[operator] : OPERATORS[operator]);
    // A value on the left is evaluated before the dynamic keys to its right.
    if (mirrored && path.shape === Shape.Template) {
      return new Replacement(Shape.Object, [value, sign, path], ["value", "operator", "path"]);
    }
    return new Replacement(Shape.Object, [path, sign, value], ["path", "operator", "value"]);
  }
}

/** Calls are passed over, so that `1 < p.size()` gets the error about a call. */
function startsAtParameter(selector: Selector, side: Node): boolean {
  let node = unwrap(side);
  while (node.kind === Kind.Member || node.kind === Kind.Call) {
    node = unwrap(node.part(node.kind === Kind.Member ? Part.Object : Part.Callee));
  }
  return selector.isParameter(node);
}

function readValue(selector: Selector, side: Node): Replacement | null {
  const value = unwrap(side);
  // The React Compiler names a selector that compares with a literal. A literal means the same anywhere.
  if (selector.named) {
    if (value.kind === Kind.String || value.kind === Kind.Keyword || isNumeral(value)) {
      return fromNode(Shape.Copied, value);
    }
    if (value.kind === Kind.Identifier && value.text() === "undefined") {
      return compose(Shape.Void, [withText(Shape.Number, "0", [])]);
    }
  }
  return checkMovable(selector, side, false) ? fromNode(Shape.Kept, side) : null;
}
