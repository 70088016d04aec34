// A form whose model is inferred from its first values usually hands them to a named type, which is what a person renames.
import type TS from "typescript";
import type { Compiler } from "../../compiler";
import { referencesTo } from "../flow/references";
import { LIBRARIES } from "../libraries/index";
import { handlerTypesOf } from "../sites/handlers";
import { calleeOf, type CallLike, signaturesOf } from "../syntax/calls";
import { wholeValue } from "../syntax/expressions";
import { destinationOf } from "../syntax/slot";

export interface Handed {
  type: TS.Type;
  /** The call or element that makes the form, if the type can be its one type argument. */
  formCall?: CallLike;
  /** Set if no annotation ties it to the form. */
  isSavedType?: boolean;
}

/** Those that have all of the form's keys come first. */
export function typesHandedTo(compiler: Compiler, model: TS.Type): Handed[] {
  const { ts, checker } = compiler;
  const literal = model.getProperties()[0]?.declarations?.[0]?.parent;
  if (!literal || !ts.isObjectLiteralExpression(literal)) return [];
  const variable = wholeValue(ts, literal).parent;
  const name = ts.isVariableDeclaration(variable) && ts.isIdentifier(variable.name) ? variable.name : undefined;
  const forms = LIBRARIES.flatMap(({ form }) => form ?? []);
  const slot = (name ? referencesTo(compiler, name) : [literal])
    .map(node => destinationOf(ts, node).slot)
    .find(each => forms.some(form => each?.names.join() === form.initialValuesOption));
  if (!slot) return [];

  const { call } = slot;
  const [signature] = signaturesOf(checker.getTypeAtLocation(calleeOf(ts, call)));
  const takesArgument =
    !call.typeArguments && signature?.typeParameters?.slice(1).every(it => it.getDefault()) === true;
  const { declared, passedAs } = handlerTypesOf(compiler, call);
  const hasAllKeys = (type: TS.Type): boolean => model.getProperties().every(member => type.getProperty(member.name));
  const passed = takesArgument ? passedAs.filter(hasAllKeys) : [];
  const types = [...declared, ...(passed.length === 1 ? passed : [])].filter(type => type !== model);
  return [
    ...types.filter(hasAllKeys).map(type => ({
      type,
      formCall: takesArgument && !name ? call : undefined,
      isSavedType: !declared.includes(type),
    })),
    ...types.filter(type => !hasAllKeys(type)).map(type => ({ type })),
  ];
}
