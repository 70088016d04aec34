// Where a value is written to go, read from the syntax alone.
import type TS from "typescript";
import { armsOf, type Compiler, type TypeScript } from "../compiler";

export type Call = TS.CallExpression | TS.NewExpression | TS.JsxOpeningLikeElement;

type Property = TS.ObjectLiteralElement | TS.JsxAttributeLike;

/** A place in an argument. */
export interface Slot {
  call: Call;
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
      names = [nameOf(parent), ...names];
    } else if (ts.isShorthandPropertyAssignment(parent)) {
      names = [nameOf(parent), ...names];
    } else if (ts.isSpreadAssignment(parent) || ts.isJsxSpreadAttribute(parent)) {
      const later = [...parent.parent.properties].filter(property => property.pos > parent.pos);
      if (names.length === 0 || later.some(property => nameOf(property) === names[0])) break;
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
    } else if (!ts.isObjectLiteralExpression(parent) && !ts.isJsxAttributes(parent) && !passesOn(ts, node)) break;
  }
  return { annotations };
}

/** The expression with the casts, conditions and arrays around it. */
export function wholeValue(ts: TypeScript, node: TS.Node): TS.Node {
  while (passesOn(ts, node)) node = node.parent;
  return node;
}

/** Whether the node's parent has the node's value, or holds it as an element. */
function passesOn(ts: TypeScript, node: TS.Node): boolean {
  const { parent } = node;
  if (ts.isConditionalExpression(parent)) return node !== parent.condition;
  if (ts.isBinaryExpression(parent)) {
    const { QuestionQuestionToken, BarBarToken, AmpersandAmpersandToken } = ts.SyntaxKind;
    const { kind } = parent.operatorToken;
    return (
      kind === QuestionQuestionToken ||
      kind === BarBarToken ||
      (kind === AmpersandAmpersandToken && node === parent.right)
    );
  }
  if (ts.isSpreadElement(parent)) return ts.isArrayLiteralExpression(parent.parent);
  return isTransparent(ts, parent) || ts.isArrayLiteralExpression(parent) || ts.isJsxExpression(parent);
}

function isCast(ts: TypeScript, node: TS.Node): node is TS.AssertionExpression | TS.SatisfiesExpression {
  return ts.isAssertionExpression(node) || ts.isSatisfiesExpression(node);
}

/** Whether it is its operand at run time. */
export function isTransparent(ts: TypeScript, node: TS.Node): node is TS.Expression & { expression: TS.Expression } {
  return isCast(ts, node) || ts.isParenthesizedExpression(node) || ts.isNonNullExpression(node);
}

/** Without the casts and parentheses around it. */
export function bare(ts: TypeScript, node: TS.Node): TS.Node {
  while (isTransparent(ts, node)) node = node.expression;
  return node;
}

/** Empty for a spread, and for a name that is computed. */
export function nameOf({ name }: { name?: TS.Node }): string {
  return name && "text" in name ? String(name.text) : "";
}

export function calleeOf(ts: TypeScript, call: Call): TS.Node {
  return ts.isJsxOpeningLikeElement(call) ? call.tagName : call.expression;
}

/** The last name in the callee, as it is written. */
export function calleeName(ts: TypeScript, call: Call): string {
  const callee = calleeOf(ts, call);
  return nameOf(ts.isPropertyAccessExpression(callee) ? callee : { name: callee });
}

export function isIntrinsic(ts: TypeScript, call: Call): boolean {
  return ts.isJsxOpeningLikeElement(call) && ts.isIdentifier(call.tagName) && /^[a-z]/.test(call.tagName.text);
}

/** As the callee declares them. To resolve the call would check all its arguments, and an element's children. */
export function signaturesOf(callee: TS.Type): TS.Signature[] {
  return armsOf(callee).flatMap(arm => [...arm.getCallSignatures(), ...arm.getConstructSignatures()]);
}

export function parameterAt(ts: TypeScript, { parameters }: TS.Signature, index: number): TS.Symbol | undefined {
  if (index < parameters.length) return parameters[index];
  const last = parameters.at(-1)?.valueDeclaration;
  return last && ts.isParameter(last) && last.dotDotDotToken ? parameters.at(-1) : undefined;
}

/** The object whose method is called, or the pattern that took the method out of it. */
export function ownerOf({ ts, checker }: Compiler, call: Call): TS.Expression | TS.ObjectBindingPattern | undefined {
  const callee = calleeOf(ts, call);
  if (ts.isPropertyAccessExpression(callee)) return callee.expression;
  if (!ts.isIdentifier(callee) || isIntrinsic(ts, call)) return undefined;
  const declaration = checker.getSymbolAtLocation(callee)?.valueDeclaration;
  return declaration && ts.isObjectBindingPattern(declaration.parent) ? declaration.parent : undefined;
}

/** An element's attributes, or the properties of an argument that is written as an object. */
export function propertiesAt(ts: TypeScript, call: Call, index: number): readonly Property[] | undefined {
  if (ts.isJsxOpeningLikeElement(call)) return index === 0 ? call.attributes.properties : undefined;
  const argument = call.arguments?.[index] && bare(ts, call.arguments[index]);
  return argument && ts.isObjectLiteralExpression(argument) ? argument.properties : undefined;
}

/** What an attribute or a property is given. For a spread, the object. */
export function valueOf(ts: TypeScript, property: Property): TS.Expression | undefined {
  if (ts.isShorthandPropertyAssignment(property)) return property.name;
  if (ts.isSpreadAssignment(property) || ts.isJsxSpreadAttribute(property)) return property.expression;
  const { initializer } = property as { initializer?: TS.Expression };
  return initializer && ts.isJsxExpression(initializer) ? initializer.expression : initializer;
}

/** The names and chains of members that are given along with the slot's value, such as a `control`. */
export function givenBeside(ts: TypeScript, { call, index, names }: Slot): TS.Expression[] {
  const properties = names.length > 0 ? (propertiesAt(ts, call, index) ?? []) : [];
  const given = [...properties.map(each => valueOf(ts, each)), ...(("arguments" in call && call.arguments) || [])];
  return given.filter(node => node !== undefined && isChain(ts, node)) as TS.Expression[];
}

/** A name, `this`, or members of one: what may be a witness. */
export function isChain(ts: TypeScript, node: TS.Node): node is TS.Expression {
  while (ts.isPropertyAccessExpression(node)) node = node.expression;
  return ts.isIdentifier(node) || node.kind === ts.SyntaxKind.ThisKeyword;
}

/** A literal, a template or a concatenation. An empty string is how a path is left out. */
export function isString(ts: TypeScript, node: TS.Node): node is TS.Expression {
  if (ts.isStringLiteralLike(node)) return node.text !== "";
  if (!ts.isBinaryExpression(node) || node.operatorToken.kind !== ts.SyntaxKind.PlusToken) {
    return ts.isTemplateExpression(node);
  }
  return [node.left, node.right].some(side => ts.isStringLiteralLike(side) || ts.isBinaryExpression(side));
}
