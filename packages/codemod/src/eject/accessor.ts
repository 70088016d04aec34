// An accessor's `get` and `set`, whose parameters need the types that the call used to give them.
import { MACRO_MODULE, type Replacement, Shape } from "@pathof/core";
import type TS from "typescript";
import { typeText, Typing } from "./assertions";
import type { Habits } from "./habits";
import type { Source } from "./source";

interface Annotations {
  getHead: string;
  getTail: string;
  setHead: string;
  root: string;
  /** For each key, whether what it selects from may be missing. */
  optional: boolean[];
}

const UNTYPED: Annotations = { getHead: "model", getTail: "", setHead: "(model, value)", root: "model", optional: [] };

export function isAccessor({ shape, children }: Replacement): boolean {
  if (shape === Shape.Call) return isAccessor(children[0].children[0]);
  return shape === Shape.Object && children[1]?.shape === Shape.Arrow;
}

/** The object's three properties. */
export function accessorProperties(
  source: Source,
  habits: Habits,
  { call, typing }: { call: TS.CallExpression; typing: Typing },
  { children: [path, get] }: Replacement,
  print: (part: Replacement) => string,
): string[] {
  const keys: Replacement[] = [];
  for (let read = get.children[0]; read.shape !== Shape.Local; read = read.children[0]) keys.unshift(read.children[1]);
  const { getHead, getTail, setHead, root, optional } = source.hasTypes
    ? annotate(source, call, keys, typing)
    : UNTYPED;

  const steps = keys.map(key => (key.shape === Shape.String && habits.isName(key.text) ? key.text : `[${print(key)}]`));
  const target = steps.map((step, i) => (optional[i] ? "!" : "") + (step.startsWith("[") ? step : `.${step}`)).join("");
  return [
    `path: ${print(path)}${source.hasTypes && typing !== Typing.Natural ? " as const" : ""}`,
    `get: ${getHead} => ${[root, ...steps].join("?.")}${getTail}`,
    `set: ${setHead} => void (${root}${target} = value)`,
  ];
}

function annotate(source: Source, call: TS.CallExpression, keys: Replacement[], typing: Typing): Annotations {
  const { ts, checker } = source;
  const accessor = checker.getTypeAtLocation(call);
  const [modelType, valueType, , readType] =
    accessor.aliasTypeArguments ?? (accessor as TS.TypeReference).typeArguments ?? [];
  if (!readType || modelType.flags & ts.TypeFlags.Unknown)
    return { ...UNTYPED, getHead: "(model: any)", setHead: "(model: any, value: unknown)" };

  const text = (type: TS.Type): string => {
    const printed = typeText(source, type, call);
    // In a generic model, a member's type may be spelled with the macro's own, which are about to be uninstalled.
    return printed.includes(MACRO_MODULE) ? "any" : printed;
  };
  const written = writtenModel(source, call);
  const model = written ? source.keep(written.getStart(), written.end) : text(modelType);
  if (typing === Typing.Cast) {
    return {
      getHead: `<Given extends ${model} | null | undefined>(model: Given)`,
      getTail: ` as (${text(readType)}) | (Given extends null | undefined ? undefined : never)`,
      setHead: `(model: ${model}, value: ${text(valueType)})`,
      root: "(model as any)",
      optional: [],
    };
  }

  let reached: TS.Type | undefined = modelType;
  const optional = keys.map(key => {
    const parent = reached;
    const present = parent && checker.getNonNullableType(parent);
    reached = present && memberType(source, present, key);
    return present !== parent;
  });
  const value = valueType.flags & ts.TypeFlags.Unknown ? (reached ?? valueType) : valueType;
  return {
    getHead: `(model: ${model}${typing === Typing.Const ? " | null | undefined" : ""})`,
    getTail: "",
    setHead: `(model: ${model}, value: ${text(value)})`,
    root: "model",
    optional,
  };
}

function memberType({ ts, program, checker }: Source, parent: TS.Type, key: Replacement): TS.Type | undefined {
  const property = key.shape === Shape.String || key.shape === Shape.Number ? parent.getProperty(key.text) : undefined;
  if (property) return checker.getTypeOfSymbol(property);
  const element = parent.getNumberIndexType() ?? parent.getStringIndexType();
  const isUnchecked = element && program.getCompilerOptions().noUncheckedIndexedAccess;
  return isUnchecked ? checker.getNullableType(element, ts.TypeFlags.Undefined) : element;
}

/** The type argument of the call, or of the call that its callee comes from. */
function writtenModel(source: Source, call: TS.CallExpression): TS.TypeNode | undefined {
  const { ts, checker } = source;
  const callee = source.unwrap(call.expression);
  const declaration = checker.getSymbolAtLocation(callee)?.valueDeclaration;
  const binding = declaration && ts.isVariableDeclaration(declaration) ? declaration.initializer : callee;
  if (binding && ts.isCallExpression(binding)) return binding.typeArguments?.[0];
  return call.arguments.length === 1 ? call.typeArguments?.[0] : undefined;
}
