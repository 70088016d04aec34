import { Expansion } from "../expansion";
import { typeHasNoName, typeTakesNothing, typeTextLost } from "../messages/index";
import { literal, Replacement } from "../replacement";
import { typeNameIn } from "../source/type-text";
import { Node, Part, unwrap } from "../syntax";
import { Form } from "./form";
export class NameofType extends Form {
  takesSelector(): boolean {
    return false;
  }

  expandAlone(expansion: Expansion, call: Node): Replacement | null {
    const args = call.items();
    if (args.length > 0) return expansion.refuse(args[0], typeTakesNothing());

    const text = expansion.syntax.sourceOf(call);
    const callee = expansion.syntax.sourceOf(unwrap(call.part(Part.Callee)));
    if (text === null || callee === null || !text.includes(callee)) return expansion.refuse(call, typeTextLost());
    const name = typeNameIn(text.slice(text.indexOf(callee) + callee.length));
    return name === "" ? expansion.refuse(call, typeHasNoName()) : literal(name);
  }
}
