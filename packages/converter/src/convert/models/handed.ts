// A form whose model is inferred from its first values usually hands them to a named type, which is what a person renames.
import type TS from "typescript";
import { type Compiler, isOwnFile } from "../../compiler";
import { referencesTo } from "../flow/references";
import { argumentFor, typeOfTraced } from "../flow/trace";
import { LIBRARIES } from "../libraries/index";
import { declaresKeys } from "../sites/model-types";
import { calleeOf, type CallLike, signaturesOf } from "../syntax/calls";
import { wholeValue } from "../syntax/expressions";
import { destinationOf } from "../syntax/slot";

export interface Handed {
  type: TS.Type;
  /** The call or element that makes the form, if the type can be its one type argument. */
  formCall?: CallLike;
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

  const { call, index } = slot;
  const [signature] = signaturesOf(checker.getTypeAtLocation(calleeOf(ts, call)));
  const takesArgument =
    !call.typeArguments && signature?.typeParameters?.slice(1).every(it => it.getDefault()) === true;
  const parameters = [...new Set(forms.flatMap(form => form.valueHandlers ?? []))].flatMap(option => {
    const handler = argumentFor(compiler, call, index, [option]);
    const parameter =
      handler &&
      typeOfTraced(compiler, handler)?.getNonNullableType().getCallSignatures()[0]?.parameters[0]?.valueDeclaration;
    return parameter && ts.isParameter(parameter) ? parameter : [];
  });
  const declared = parameters.flatMap(({ type }) => (type ? checker.getTypeFromTypeNode(type) : []));
  const passed = new Set(takesArgument ? parameters.flatMap(parameter => namedTypesGiven(compiler, parameter)) : []);
  const hasAllKeys = (type: TS.Type): boolean => model.getProperties().every(member => type.getProperty(member.name));
  const types = [...declared, ...[...passed].filter(hasAllKeys).filter((_, __, all) => all.length === 1)].filter(
    type => type !== model && declaresKeys(compiler, type),
  );
  return [
    ...types.filter(hasAllKeys).map(type => ({ type, formCall: takesArgument && !name ? call : undefined })),
    ...types.filter(type => !hasAllKeys(type)).map(type => ({ type })),
  ];
}

/** The app's own types that a parameter is passed as or cast to, as in `save(values)`. */
function namedTypesGiven(compiler: Compiler, { name }: TS.ParameterDeclaration): TS.Type[] {
  const { ts, checker } = compiler;
  return (ts.isIdentifier(name) ? referencesTo(compiler, name) : []).flatMap(use => {
    let value: TS.Expression = use;
    while (ts.isAssertionExpression(value.parent) && ts.isAssertionExpression(value.parent.parent))
      value = value.parent;
    const type = checker.getContextualType(value)?.getNonNullableType();
    const declaration = (type?.aliasSymbol ?? type?.symbol)?.declarations?.[0];
    const isNamed = declaration && (ts.isInterfaceDeclaration(declaration) || ts.isTypeAliasDeclaration(declaration));
    return isNamed && isOwnFile(declaration.getSourceFile()) ? type! : [];
  });
}
