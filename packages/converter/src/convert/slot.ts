import type TS from "typescript";
import { armsOf, type Compiler, type TypeScript } from "../compiler";
import { originsOf } from "./instantiate";

export type Call = TS.CallExpression | TS.NewExpression | TS.JsxOpeningLikeElement;

/** The parameter, property or variable that receives an expression. */
export interface Slot {
  /** The whole value: the expression, with the casts, conditions and arrays around it. */
  value: TS.Node;
  name: string;
  /** What declares it: several for a member of a union or an intersection. */
  symbols: TS.Symbol[];
  /** The types that the value is cast to or annotated with. */
  written: TS.TypeNode[];
  call?: Call;
  signature?: TS.Signature;
  isArgument: boolean;
  /** Whether it is a property of an object that is itself a property. */
  isNested: boolean;
}

export function slotOf(compiler: Compiler, node: TS.Node): Slot | undefined {
  const { ts, checker } = compiler;
  const { value, casts: written } = wholeValue(ts, node);
  const slot: Slot = { value, name: "", symbols: [], written, isArgument: false, isNested: false };
  const { parent } = value;

  if (ts.isCallExpression(parent) || ts.isNewExpression(parent)) {
    const index = parent.arguments?.indexOf(value as TS.Expression) ?? -1;
    const signature = index < 0 ? undefined : checker.getResolvedSignature(parent);
    const parameter = signature && parameterAt(ts, signature, index);
    return (
      parameter && { ...slot, name: parameter.name, symbols: [parameter], call: parent, signature, isArgument: true }
    );
  }
  if (ts.isJsxAttribute(parent) || (ts.isPropertyAssignment(parent) && parent.initializer === value)) {
    const name = nameOf(parent);
    const { call, names = [], isReturned = false } = receiverOf(ts, value) ?? {};
    const isNested = isReturned || names.length > 1;
    if (call && ts.isJsxOpeningLikeElement(call) && isIntrinsic(ts, call)) return written.length > 0 ? slot : undefined;
    const expected = checker.getContextualType(parent.parent);
    const symbols = (expected ? armsOf(expected) : []).flatMap(arm => arm.getProperty(name) ?? []).flatMap(originsOf);
    return { ...slot, name, symbols, call, signature: call && checker.getResolvedSignature(call), isNested };
  }
  if (ts.isVariableDeclaration(parent) || ts.isParameter(parent) || ts.isPropertyDeclaration(parent)) {
    if (parent.type && parent.initializer === value) written.push(parent.type);
  }
  return written.length > 0 ? slot : undefined;
}

/** The expression with the casts, conditions and arrays around it. */
export function wholeValue(ts: TypeScript, node: TS.Node): { value: TS.Node; casts: TS.TypeNode[] } {
  const casts: TS.TypeNode[] = [];
  let value = node;
  for (; passesOn(ts, value); value = value.parent) if (isCast(ts, value.parent)) casts.push(value.parent.type);
  return { value, casts };
}

export interface Receiver {
  call: Call;
  /** Of the argument. An element's props are its first. */
  index: number;
  /** The properties that lead from the argument to the value. */
  names: string[];
  /** Whether it is in what an arrow among the arguments returns. */
  isReturned: boolean;
}

/** The call or element that a value is written for. */
export function receiverOf(ts: TypeScript, value: TS.Node): Receiver | undefined {
  const names: string[] = [];
  let isReturned = false;
  for (let node = value; ; node = node.parent) {
    const { parent } = node;
    if (ts.isJsxOpeningLikeElement(parent)) return { call: parent, index: 0, names, isReturned };
    if (ts.isCallExpression(parent) || ts.isNewExpression(parent)) {
      const index = parent.arguments?.indexOf(node as TS.Expression) ?? -1;
      return index < 0 ? undefined : { call: parent, index, names, isReturned };
    }
    if (ts.isPropertyAssignment(parent) || ts.isJsxAttribute(parent)) names.unshift(nameOf(parent));
    else if (ts.isArrowFunction(parent)) isReturned = true;
    else if (!ts.isObjectLiteralExpression(parent) && !ts.isJsxAttributes(parent) && !passesOn(ts, node))
      return undefined;
  }
}

function nameOf({ name }: TS.PropertyAssignment | TS.JsxAttribute): string {
  return "text" in name ? name.text : "";
}

export function calleeOf(ts: TypeScript, call: Call): TS.Node {
  return ts.isJsxOpeningLikeElement(call) ? call.tagName : call.expression;
}

/** The object whose method is called, or the pattern that took the method out of it. */
export function ownerOf({ ts, checker }: Compiler, call: Call): TS.Expression | TS.ObjectBindingPattern | undefined {
  const callee = calleeOf(ts, call);
  if (ts.isPropertyAccessExpression(callee)) return callee.expression;
  const declaration = checker.getSymbolAtLocation(callee)?.valueDeclaration;
  return declaration && ts.isObjectBindingPattern(declaration.parent) ? declaration.parent : undefined;
}

/** The names and chains of members that are given along with the slot's value, such as a `control`. */
export function givenBeside(ts: TypeScript, { value }: Slot): TS.Expression[] {
  const { parent } = value;
  let given: readonly (TS.Node | undefined)[] = [];
  if (ts.isCallExpression(parent)) given = parent.arguments;
  else if (ts.isJsxAttribute(parent) || ts.isPropertyAssignment(parent)) {
    given = [...parent.parent.properties].map(property => {
      if (ts.isShorthandPropertyAssignment(property)) return property.name;
      const { initializer } = property as { initializer?: TS.Node };
      return initializer && ts.isJsxExpression(initializer) ? initializer.expression : initializer;
    });
  }
  return given.filter(node => node !== undefined && isChain(ts, node));
}

/** A name, `this`, or members of one: what may be a witness. */
export function isChain(ts: TypeScript, node: TS.Node): node is TS.Expression {
  while (ts.isPropertyAccessExpression(node)) node = node.expression;
  return ts.isIdentifier(node) || node.kind === ts.SyntaxKind.ThisKeyword;
}

function isCast(ts: TypeScript, node: TS.Node): node is TS.AssertionExpression | TS.SatisfiesExpression {
  return ts.isAssertionExpression(node) || ts.isSatisfiesExpression(node);
}

/** Whether the node's parent has the node's value, or holds it as an element. */
function passesOn(ts: TypeScript, node: TS.Node): boolean {
  const { parent } = node;
  if (ts.isConditionalExpression(parent)) return node !== parent.condition;
  if (ts.isBinaryExpression(parent)) {
    const { QuestionQuestionToken, BarBarToken, AmpersandAmpersandToken } = ts.SyntaxKind;
    const operators: TS.SyntaxKind[] = [QuestionQuestionToken, BarBarToken, AmpersandAmpersandToken];
    return node === parent.right && operators.includes(parent.operatorToken.kind);
  }
  if (ts.isSpreadElement(parent)) return ts.isArrayLiteralExpression(parent.parent);
  return (
    isCast(ts, parent) ||
    ts.isParenthesizedExpression(parent) ||
    ts.isArrayLiteralExpression(parent) ||
    ts.isJsxExpression(parent)
  );
}

export function parameterAt(ts: TypeScript, { parameters }: TS.Signature, index: number): TS.Symbol | undefined {
  if (index < parameters.length) return parameters[index];
  const last = parameters.at(-1)?.valueDeclaration;
  return last && ts.isParameter(last) && last.dotDotDotToken ? parameters.at(-1) : undefined;
}

function isIntrinsic(ts: TypeScript, { tagName }: TS.JsxOpeningLikeElement): boolean {
  return ts.isIdentifier(tagName) && /^[a-z]/.test(tagName.text);
}
