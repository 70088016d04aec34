// An accessor's `get` and `set`, whose parameters need the types that the call used to give them.
import { MACRO_MODULE, type Replacement, Shape } from "@pathof/core";
import type TS from "typescript";
import { type Compiler, unwrap } from "../../compiler";
import type { MacroSource } from "../read/macro-source";
import { typeText } from "./assertions";

export interface Annotations {
  getHead: string;
  getTail: string;
  setHead: string;
  root: string;
  /** For each key, whether what it selects from may be missing. */
  optional: boolean[];
}

export const UNTYPED: Annotations = {
  getHead: "model",
  getTail: "",
  setHead: "(model, value)",
  root: "model",
  optional: [],
};

export function isAccessor(replacement: Replacement): boolean {
  const { shape, children } = objectOf(replacement);
  return shape === Shape.Object && children[1]?.shape === Shape.Arrow;
}

function objectOf(replacement: Replacement): Replacement {
  return replacement.shape === Shape.Call ? objectOf(replacement.children[0].children[0]) : replacement;
}

export function keysOf(accessor: Replacement): Replacement[] {
  const keys: Replacement[] = [];
  const [, get] = objectOf(accessor).children;
  for (let read = get.children[0]; read.shape !== Shape.Local; read = read.children[0]) keys.unshift(read.children[1]);
  return keys;
}

/** One for each typing level. */
export function annotationsFor(
  compiler: Compiler,
  source: MacroSource,
  call: TS.CallExpression,
  accessor: Replacement,
): Annotations[] {
  const { ts, checker } = compiler;
  const type = checker.getTypeAtLocation(call);
  const [modelType, valueType, , readType] = type.aliasTypeArguments ?? (type as TS.TypeReference).typeArguments ?? [];
  if (!readType || modelType.flags & ts.TypeFlags.Unknown) {
    const loose = { ...UNTYPED, getHead: "(model: any)", setHead: "(model: any, value: unknown)" };
    return [loose, loose, loose];
  }

  const text = (shown: TS.Type): string => {
    const printed = typeText(compiler, shown, call);
    // In a generic model, a member's type may be spelled with the macro's own, which are about to be uninstalled.
    return printed.includes(MACRO_MODULE) ? "any" : printed;
  };
  const model = modelArgumentOf(source, call)?.getText() ?? text(modelType);
  let reached: TS.Type | undefined = modelType;
  const optional = keysOf(accessor).map(key => {
    const parent = reached;
    const present = parent && checker.getNonNullableType(parent);
    reached = present && memberType(compiler, present, key);
    return present !== parent;
  });
  const value = valueType.flags & ts.TypeFlags.Unknown ? (reached ?? valueType) : valueType;
  const typed = { ...UNTYPED, setHead: `(model: ${model}, value: ${text(value)})`, optional };
  return [
    { ...typed, getHead: `(model: ${model})` },
    { ...typed, getHead: `(model: ${model} | null | undefined)` },
    {
      getHead: `<Given extends ${model} | null | undefined>(model: Given)`,
      getTail: ` as (${text(readType)}) | (Given extends null | undefined ? undefined : never)`,
      setHead: `(model: ${model}, value: ${text(valueType)})`,
      root: "(model as any)",
      optional: [],
    },
  ];
}

function memberType({ ts, checker, options }: Compiler, parent: TS.Type, key: Replacement): TS.Type | undefined {
  const property = key.shape === Shape.String || key.shape === Shape.Number ? parent.getProperty(key.text) : undefined;
  if (property) return checker.getTypeOfSymbol(property);
  const element = parent.getNumberIndexType() ?? parent.getStringIndexType();
  const isUnchecked = element && options.noUncheckedIndexedAccess;
  return isUnchecked ? checker.getNullableType(element, ts.TypeFlags.Undefined) : element;
}

/** The type argument of the call, or of the call that its callee comes from. */
function modelArgumentOf(source: MacroSource, call: TS.CallExpression): TS.TypeNode | undefined {
  const { ts, references } = source;
  const callee = unwrap(ts, call.expression);
  const [declaration] = references.get(callee as TS.Identifier) ?? [];
  const binding = declaration && ts.isVariableDeclaration(declaration) ? declaration.initializer : callee;
  if (binding && ts.isCallExpression(binding)) return binding.typeArguments?.[0];
  return call.arguments.length === 1 ? call.typeArguments?.[0] : undefined;
}
