// A call's arguments: `(witness?, selector, options?)`.
import { Expansion } from "./expansion";
import { Form } from "./forms/form";
import { LetterCase, letterCaseNamed } from "./letter-case";
import { badOptions, badWitness, wrongArguments } from "./messages/index";
import { readSelector, Selector } from "./selector/selector";
import { isTextKey, Kind, Node, Part, Trait, unwrap } from "./syntax";

export function readArguments(expansion: Expansion, call: Node, form: Form, bound: boolean): Selector | null {
  const args = call.items();
  const position = !bound && startsWithWitness(args) ? 1 : 0;
  const offender = misplacedArgument(call, args, position);
  if (offender !== null) {
    expansion.fail(offender, wrongArguments());
    return null;
  }
  if (position === 1 && !checkWitness(expansion, args[0])) return null;

  const selector = readSelector(expansion, args[position], form.takesClosure(!bound && position === 0));
  if (selector === null || args.length === position + 1) return selector;
  selector.letterCase = readOptions(expansion, unwrap(args[position + 1]));
  return selector.letterCase === LetterCase.Unchanged ? null : selector;
}

function startsWithWitness(args: Node[]): boolean {
  return args.length > 1 && unwrap(args[0]).kind !== Kind.Function && unwrap(args[1]).kind !== Kind.Object;
}

function misplacedArgument(call: Node, args: Node[], selectorPosition: i32): Node | null {
  if (args.length === 0) return call;
  for (let i = 0; i < args.length; i++) {
    const isExtra = i > selectorPosition + 1 || (i > selectorPosition && unwrap(args[i]).kind === Kind.Function);
    if (isExtra || args[i].kind === Kind.Spread) return args[i];
  }
  return null;
}

/** The witness is dropped, so it may hold nothing whose evaluation would be missed. */
function checkWitness(expansion: Expansion, witness: Node): boolean {
  let node = unwrap(witness);
  while (node.kind === Kind.Member && isPlainKey(unwrap(node.part(Part.Key)))) node = unwrap(node.part(Part.Object));
  if (node.kind === Kind.Identifier || node.kind === Kind.This || node.kind === Kind.Inlined) return true;
  const obstacle = node.kind === Kind.Member ? unwrap(node.part(Part.Key)) : node;
  expansion.fail(obstacle.kind === Kind.Unknown ? obstacle : witness, badWitness());
  return false;
}

function isPlainKey(key: Node): boolean {
  return isTextKey(key) || key.kind === Kind.PrivateName || key.kind === Kind.Number;
}

/** Gives `Unchanged` after an error. */
function readOptions(expansion: Expansion, options: Node): LetterCase {
  const value = caseOption(options);
  const letterCase =
    value !== null && value.kind === Kind.String ? letterCaseNamed(value.text()) : LetterCase.Unchanged;
  if (letterCase === LetterCase.Unchanged) {
    expansion.fail(value !== null && value.kind !== Kind.Inlined ? value : options, badOptions());
  }
  return letterCase;
}

function caseOption(options: Node): Node | null {
  if (options.kind !== Kind.Object) return null;
  const properties = options.items();
  if (properties.length !== 1) return null;
  const property = properties[0];
  if (property.kind !== Kind.Property || property.has(Trait.Computed)) return null;
  const key = property.part(Part.Key);
  const isCase = isTextKey(key) && key.text() === "case";
  return isCase ? unwrap(property.part(Part.Value)) : null;
}
