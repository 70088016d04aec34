// The selector as a function: where it is, its parameter and the one expression that it returns.
import { Expansion } from "../expansion";
import { LetterCase } from "../letter-case";
import { asyncSelector, notASelector, selectorBody, selectorParameters, selectorReassigned } from "../messages/index";
import { Replacement } from "../replacement";
import { holds, Kind, Node, Part, Trait, unwrap } from "../syntax";

export class Selector {
  letterCase: LetterCase = LetterCase.Unchanged;

  constructor(
    public expansion: Expansion,
    /** For one key, the member that stands for the function: `at.note`. */
    public fn: Node,
    /** Null for one key, and for a closure, which `nameof` and `pathof` take. */
    public parameter: Node | null,
    public body: Node,
    /** The function is declared elsewhere and stays there, so nothing can be moved out of it. */
    public named: boolean,
  ) {}

  fail(node: Node, message: string): void {
    this.expansion.fail(node, message);
  }

  /** Fails, for a caller that would have given a replacement. */
  refuse(node: Node, message: string): Replacement | null {
    return this.expansion.refuse(node, message);
  }

  isParameter(node: Node): boolean {
    const parameter = this.parameter;
    return parameter !== null && node.kind === Kind.Identifier && node.text() === parameter.text();
  }
}

export function readSelector(expansion: Expansion, argument: Node, allowsClosure: boolean): Selector | null {
  const given = expansion.traces.withoutLabel(unwrap(argument));
  const named = given.kind === Kind.Identifier;
  const fn = named ? functionNamed(expansion, given) : given;
  if (fn === null) return null;
  if (fn.kind !== Kind.Function) return refuse(expansion, fn.kind === Kind.Unknown ? fn : given, notASelector());

  // Hosts disagree on where a declaration starts, but not on where its name does.
  const name = fn.part(Part.Name);
  const head = name.kind === Kind.Identifier ? name : fn;
  if (fn.has(Trait.Async) || fn.has(Trait.Generator)) return refuse(expansion, head, asyncSelector());

  const parameters = fn.items();
  if (parameters.length === 0 && !allowsClosure) return refuse(expansion, head, selectorParameters());
  for (let i = 0; i < parameters.length; i++) {
    if (i > 0 || parameters[i].kind !== Kind.Identifier) return refuse(expansion, parameters[i], selectorParameters());
  }

  const body = returnedBy(expansion, fn.part(Part.Body));
  if (body === null) return null;
  return new Selector(expansion, fn, parameters.length > 0 ? parameters[0] : null, unwrap(body), named);
}

function functionNamed(expansion: Expansion, name: Node): Node | null {
  const declared = declarationOf(expansion, name);
  if (declared === null) return null;
  if (declared.kind !== Kind.Identifier || !declared.text().startsWith("_"))
    return expansion.traces.withoutLabel(declared);
  // The React Compiler leaves `const pick = _temp` where it has hoisted a named selector.
  const hoisted = soleDeclaration(expansion.syntax.occurrencesOf(declared), declared);
  return hoisted !== null && expansion.traces.isHoisted(hoisted) ? hoisted : declared;
}

function declarationOf(expansion: Expansion, name: Node): Node | null {
  const occurrences = expansion.syntax.occurrencesOf(name);
  if (occurrences.length === 0) return name;
  const variable = occurrences[0].order;
  if (!expansion.declarations.has(variable)) expansion.declarations.set(variable, soleDeclaration(occurrences, name));
  const declared = expansion.declarations.get(variable) as Node | null;
  if (declared === null) expansion.fail(name, selectorReassigned(name.text()));
  return declared;
}

/** Null for a function that is also assigned elsewhere. Where the variable is no function, any other node will do. */
function soleDeclaration(occurrences: Node[], name: Node): Node | null {
  let declared = name;
  let bindings = 0;
  for (let i = 0; i < occurrences.length; i++) {
    const occurrence = occurrences[i];
    if (!occurrence.has(Trait.Binds)) continue;
    bindings++;
    const holder = occurrence.parent();
    if (holds(holder, Kind.Function, Part.Name, occurrence)) declared = holder;
    else if (holds(holder, Kind.Declarator, Part.Name, occurrence) && holder.has(Trait.Const)) {
      declared = unwrap(holder.part(Part.Value));
    }
  }
  return bindings === 1 || declared.kind !== Kind.Function ? declared : null;
}

function returnedBy(expansion: Expansion, body: Node): Node | null {
  if (body.kind !== Kind.Block) return body;
  const statements = body.items();
  if (statements.length === 1 && statements[0].kind === Kind.Return) return statements[0].part(Part.Inner);
  expansion.fail(statements.length === 1 && statements[0].kind === Kind.Unknown ? statements[0] : body, selectorBody());
  return null;
}

function refuse(expansion: Expansion, node: Node, message: string): Selector | null {
  expansion.fail(node, message);
  return null;
}
