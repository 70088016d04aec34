// The types that a form hands its values to, such as the one that they are saved as.
import type TS from "typescript";
import { type Compiler, isOwnFile } from "../../compiler";
import { referencesTo } from "../flow/references";
import { argumentFor, typeOfTraced } from "../flow/trace";
import { LIBRARIES } from "../libraries/index";
import type { CallLike } from "../syntax/calls";
import { declaresKeys } from "./model-types";

export interface HandlerTypes {
  /** What the handlers' parameters are annotated with. */
  declared: TS.Type[];
  /** The app's named types that they pass the values on as. */
  passedAs: TS.Type[];
}

export function handlerTypesOf(compiler: Compiler, formCall: CallLike): HandlerTypes {
  const { ts, checker } = compiler;
  const options = new Set(LIBRARIES.flatMap(({ form }) => form?.valueHandlers ?? []));
  const parameters = [...options].flatMap(option => {
    const handler = argumentFor(compiler, formCall, 0, [option]);
    const [signature] = (handler && typeOfTraced(compiler, handler)?.getNonNullableType().getCallSignatures()) ?? [];
    const parameter = signature?.parameters[0]?.valueDeclaration;
    return parameter && ts.isParameter(parameter) ? parameter : [];
  });
  const declared = parameters.flatMap(({ type }) => (type ? checker.getTypeFromTypeNode(type) : []));
  return {
    declared: declared.filter(type => declaresKeys(compiler, type)),
    passedAs: [...new Set(parameters.flatMap(parameter => namedTypesGiven(compiler, parameter)))],
  };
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
