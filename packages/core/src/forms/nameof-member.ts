import { Expansion } from "../expansion";
import { computedMember, memberTakesNothing, outsideMember, unknownSyntax } from "../messages/index";
import { literal, Replacement } from "../replacement";
import { fixedNameOf } from "../selector/selection";
import { Kind, Node, Part, Trait } from "../syntax";
import { Form } from "./form";

export class NameofMember extends Form {
  takesSelector(): boolean {
    return false;
  }

  expandAlone(expansion: Expansion, call: Node): Replacement | null {
    const args = call.items();
    if (args.length > 0) return refuse(expansion, args[0], memberTakesNothing());

    let owner = expansion.syntax.enclosing(call);
    while (owner !== null && owner.kind === Kind.Function) owner = expansion.syntax.enclosing(owner);
    if (owner === null || owner.kind === Kind.Initializer) return refuse(expansion, call, outsideMember());
    if (owner.kind !== Kind.Method) return refuse(expansion, call, unknownSyntax());

    if (owner.has(Trait.Computed)) return refuse(expansion, call, computedMember());
    const name = fixedNameOf(owner.part(Part.Key));
    return name === null ? refuse(expansion, call, computedMember()) : literal(name);
  }
}

function refuse(expansion: Expansion, node: Node, message: string): Replacement | null {
  expansion.fail(node, message);
  return null;
}
