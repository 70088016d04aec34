// One key as a member of a bound selector: `at.note`, `at["note"]` or `at[key]`. It is only ever read.
import { Expansion } from "./expansion";
import { Form } from "./forms/form";
import { furtherMember, keyNotRead, methodOfMember } from "./messages/index";
import { quote } from "./messages/message";
import { isIndex, spellIndex } from "./numerals";
import { Selector } from "./selector/selector";
import { holderOf, holds, Kind, Node, Part, Trait, unwrap } from "./syntax";

const PARAMETER: string = "o";

/** `member` has `bound` as its object. Null after an error. */
export function readOneKey(expansion: Expansion, bound: Node, member: Node, form: Form): Selector | null {
  const holder = holderOf(member);
  if (holds(holder, Kind.Member, Part.Object, member)) {
    const callee = bound.kind === Kind.Identifier ? bound.text() : form.name + "<Model>()";
    expansion.fail(holder.part(Part.Key), adviceForChain(callee, member));
  } else if (holds(holder, Kind.Call, Part.Callee, member) || !member.has(Trait.Read)) {
    expansion.fail(member, keyNotRead());
  } else return new Selector(expansion, member, null, member, false);
  return null;
}

/** The error for the whole chain that starts with this member. A method that it ends in is no part of the path. */
function adviceForChain(callee: string, first: Node): string {
  const steps: string[] = [spellStep(first)];
  let member = first;
  let holder = holderOf(member);
  while (holds(holder, Kind.Member, Part.Object, member)) {
    member = holder;
    holder = holderOf(member);
    steps.push(spellStep(member));
  }
  const endsInMethod = holds(holder, Kind.Call, Part.Callee, member);
  if (endsInMethod) steps.pop();
  const call = callee + "(" + PARAMETER + " => " + PARAMETER + steps.join("") + ")";
  return endsInMethod ? methodOfMember(call) : furtherMember(call);
}

/** From the tree, since not every host gives the source. */
function spellStep(member: Node): string {
  const key = unwrap(member.part(Part.Key));
  if (key.kind === Kind.Name || key.kind === Kind.PrivateName) return "." + key.text();
  if (key.kind === Kind.String) return "[" + quote(key.text()) + "]";
  if (key.kind === Kind.Number && isIndex(key.number())) return "[" + spellIndex(key.number()) + "]";
  return key.kind === Kind.Identifier && key.text() !== PARAMETER ? "[" + key.text() + "]" : "[...]";
}
