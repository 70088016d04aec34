// Where a value is written to go, read from the syntax alone.
import type TS from "typescript";
import { isCast, type TypeScript } from "../../compiler";
import { calleeName, type CallLike, givenValueOf, propertiesAt } from "./calls";
import { isChain, parentHasValueOf, writtenNameOf } from "./expressions";

/** A place in an argument. */
export interface Slot {
  call: CallLike;
  /** Of the argument. An element's props are its first. */
  index: number;
  /** The properties that lead from the argument to the value. Arrays on the way add none. */
  names: string[];
}

/** A type that is written for the value, or for an object that holds it under these names. */
export interface Annotation {
  type: TS.TypeNode;
  names: string[];
}

export interface Destination {
  slot?: Slot;
  /** From the nearest outwards. */
  annotations: Annotation[];
}

/** Among the names, stands for what a function returns. */
export const RESULT = "()";

/** These give what their callback returns, or an array of it. */
const MAPPERS = new Set(["map", "flatMap", "useMemo"]);

/** `inner` leads on from the node to a value in it. */
export function destinationOf(ts: TypeScript, value: TS.Node, inner: readonly string[] = []): Destination {
  const annotations: Annotation[] = [];
  let names = [...inner];
  const annotate = (type: TS.TypeNode | undefined): void => void (type && annotations.push({ type, names }));

  for (let node = value; ; node = node.parent) {
    const { parent } = node;
    if (ts.isJsxOpeningLikeElement(parent) && node === parent.attributes) {
      return { slot: { call: parent, index: 0, names }, annotations };
    }
    if (ts.isCallExpression(parent) || ts.isNewExpression(parent)) {
      const index = parent.arguments?.indexOf(node as TS.Expression) ?? -1;
      if (index < 0) break;
      const isMapped = names[0] === RESULT && !parent.typeArguments && MAPPERS.has(calleeName(ts, parent));
      if (!isMapped) return { slot: { call: parent, index, names }, annotations };
      names = names.slice(1);
    } else if (ts.isPropertyAssignment(parent) || ts.isJsxAttribute(parent)) {
      if (node !== parent.initializer) break;
      names = [writtenNameOf(parent), ...names];
    } else if (ts.isShorthandPropertyAssignment(parent)) {
      names = [writtenNameOf(parent), ...names];
    } else if (ts.isSpreadAssignment(parent) || ts.isJsxSpreadAttribute(parent)) {
      const later = [...parent.parent.properties].filter(property => property.pos > parent.pos);
      if (names.length === 0 || later.some(property => writtenNameOf(property) === names[0])) break;
    } else if (ts.isReturnStatement(parent) || (ts.isArrowFunction(parent) && node === parent.body)) {
      const owner = ts.findAncestor(parent, ts.isFunctionLike);
      annotate(owner?.type);
      if (!owner || !(ts.isArrowFunction(owner) || ts.isFunctionExpression(owner))) break;
      names = [RESULT, ...names];
      while (node.parent !== owner) node = node.parent;
    } else if (ts.isVariableDeclaration(parent) || ts.isParameter(parent) || ts.isPropertyDeclaration(parent)) {
      if (node === parent.initializer) annotate(parent.type);
      break;
    } else if (isCast(ts, parent)) {
      if (!ts.isConstTypeReference(parent.type)) annotate(parent.type);
    } else if (!ts.isObjectLiteralExpression(parent) && !ts.isJsxAttributes(parent) && !parentHasValueOf(ts, node))
      break;
  }
  return { annotations };
}

/** The names and chains of members that are given along with the slot's value, such as a `control`. */
export function givenBeside(ts: TypeScript, { call, index, names }: Slot): TS.Expression[] {
  const properties = names.length > 0 ? (propertiesAt(ts, call, index) ?? []) : [];
  const given = [...properties.map(each => givenValueOf(ts, each)), ...(("arguments" in call && call.arguments) || [])];
  return given.filter(node => node !== undefined && isChain(ts, node)) as TS.Expression[];
}
