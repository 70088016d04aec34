import { Expansion } from "../expansion";
import { computedMember, memberTakesNothing, outsideMember, rewritten, unknownSyntax } from "../messages/index";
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
    if (args.length > 0) return expansion.refuse(args[0], memberTakesNothing());

    let owner = expansion.syntax.enclosing(call);
    // A member that the host made up may hold a field's value, or a decorator or key from outside any member.
    let inDoubt = false;
    while (owner !== null && (owner.kind === Kind.Function || owner.kind === Kind.Inlined)) {
      inDoubt = inDoubt || owner.kind === Kind.Inlined;
      owner = expansion.syntax.enclosing(owner);
    }
    if (owner === null || owner.kind === Kind.Initializer) return expansion.refuse(call, outsideMember());
    if (owner.kind !== Kind.Method) return expansion.refuse(call, unknownSyntax());
    if (inDoubt || owner.part(Part.Key).kind === Kind.Inlined) return expansion.refuse(call, rewritten());

    if (owner.has(Trait.Computed)) return expansion.refuse(call, computedMember());
    const name = fixedNameOf(owner.part(Part.Key));
    return name === null ? expansion.refuse(call, computedMember()) : literal(name);
  }
}
