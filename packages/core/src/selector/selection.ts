// Several members at once: arrays and objects, nested as deep as written.
import { badSelection, selectionTooDeep } from "../messages/index";
import { isIndex, spellIndex } from "../numerals";
import { Replacement, Shape } from "../replacement";
import { isTextKey, Kind, Node, Part, Trait, unwrap } from "../syntax";
import { Selector } from "./selector";

const MAX_DEPTH: i32 = 64;

/** Rebuilds a selection's shape, with what `leaf` makes of each member. */
export abstract class Selection {
  constructor(public selector: Selector) {}

  abstract leaf(expression: Node): Replacement | null;

  expand(): Replacement | null {
    return this.expandAt(this.selector.body, 0);
  }

  private expandAt(expression: Node, depth: i32): Replacement | null {
    const node = unwrap(expression);
    if (!isSeveral(node)) return this.leaf(node);
    if (depth === MAX_DEPTH) return this.selector.refuse(node, selectionTooDeep(MAX_DEPTH));

    const isObject = node.kind === Kind.Object;
    const several = new Replacement(isObject ? Shape.Object : Shape.Array, [], []);
    const items = node.items();
    for (let i = 0; i < items.length; i++) {
      let member = items[i];
      if (isObject) {
        const label = labelOf(member);
        if (label === null) return this.selector.refuse(node, badSelection());
        several.texts.push(label);
        member = member.part(Part.Value);
      } else if (member.kind === Kind.Spread || member.kind === Kind.Hole)
        return this.selector.refuse(node, badSelection());
      const replacement = this.expandAt(member, depth + 1);
      if (replacement === null) return null;
      several.children.push(replacement);
    }
    return several;
  }
}

export function isSeveral(node: Node): boolean {
  return node.kind === Kind.Array || node.kind === Kind.Object;
}

function labelOf(property: Node): string | null {
  if (property.kind !== Kind.Property || property.has(Trait.Computed)) return null;
  const label = fixedNameOf(property.part(Part.Key));
  // In an object literal, that name sets the prototype.
  return label !== null && label === "__proto__" ? null : label;
}

/** The name of a property or method that is not computed. */
export function fixedNameOf(key: Node): string | null {
  if (isTextKey(key) || key.kind === Kind.PrivateName) return key.text();
  return key.kind === Kind.Number && isIndex(key.number()) ? spellIndex(key.number()) : null;
}
