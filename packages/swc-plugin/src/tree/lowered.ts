// What SWC's own passes leave of namespaces, `using` and decorators. They run ahead of a plugin, unless it is set to
// run first. A struct that they make up has no span, which tells it from the same struct in the user's code.
import {
  field,
  firstOfPair,
  haveSameFields,
  lastTag,
  NONE,
  parentOf,
  startsWithZeroPair,
  stringOf,
  unsignedOf,
} from "../cbor/reader";
import {
  Argument,
  Binary,
  Binding,
  Call,
  Collection,
  DecoratedMember,
  DecoratedPrivate,
  ExpressionTag,
  FIRST,
  FunctionFromEnd,
  Identifier,
  KeyValue,
  Member,
  Name,
  Parameter,
  StatementTag,
  Variable,
  VariableKind,
  Wrapper,
} from "./layout";
import {
  assignmentTo,
  fromEnd,
  functionIn,
  isFunction,
  isIdentifier,
  isMember,
  isName,
  isObjectEntry,
  isString,
  isTagged,
} from "./shapes";

/** For a struct that starts with its span. */
export function isMadeUp(item: i32): boolean {
  return startsWithZeroPair(item);
}

/** `N.name`, read or assigned, where the user wrote `name` for what the namespace `N` exports. */
export function isNamespaceVariable(item: i32): boolean {
  if (!isMadeUp(item) || !isMember(item)) return false;
  const key = field(item, Member.Key);
  const object = field(item, Member.Object);
  return isIdentifier(object) && isName(key) && !isMadeUp(key) && namesNamespaceAround(object);
}

/** A legacy decorator's members lose their spans as well, so only the function that SWC made of the namespace tells. */
function namesNamespaceAround(identifier: i32): boolean {
  for (let at = identifier; at !== NONE; at = parentOf(at)) {
    if (!isFunction(at) || firstOfPair(fromEnd(at, FunctionFromEnd.Span)) !== 0) continue;
    const pattern = field(field(fromEnd(at, FunctionFromEnd.Parameters), FIRST), Parameter.Pattern);
    const name = field(pattern, Binding.Identifier);
    if (isIdentifier(name) && haveSameFields(name, identifier, Identifier.Context, Identifier.Optional)) return true;
  }
  return false;
}

/** For `N.name` in the `N.name = name` that follows an exported function: the function's own name, else NONE. */
export function declarationExportedAs(member: i32): i32 {
  const assignment = assignmentTo(member);
  const value = field(assignment, Binary.Right);
  if (!isMadeUp(member) || !isIdentifier(value) || !isMadeUp(assignment)) return NONE;
  const isSame = stringOf(field(value, Identifier.Name)) === stringOf(field(field(member, Member.Key), Name.Text));
  return isSame ? value : NONE;
}

/** The statement that this assignment makes up, alone or with others, else NONE. */
export function statementOf(assignment: i32): i32 {
  const sequence = parentOf(parentOf(assignment));
  const holder = parentOf(lastTag(sequence) === ExpressionTag.Sequence ? sequence : assignment);
  return isTagged(holder, StatementTag.Expression, Wrapper.Size) ? holder : NONE;
}

/** Below a `using` at the top of a file, every declaration is a `var` in a block of SWC's. */
export function isBelowUsing(declaration: i32): boolean {
  return (
    isMadeUp(parentOf(parentOf(declaration))) && unsignedOf(field(declaration, Variable.Kind)) === VariableKind.Var
  );
}

/** `_get(…)`, which stands for `super.name` in a decorated class's static member. */
export function isSuperLookup(call: i32): boolean {
  return madeUpName(field(call, Call.Callee)) === "_get";
}

/** Whether the expression was a whole decorator: in `_ts_decorate([…])` or `_ts_param(0, …)`, or after `_dec =`. */
export function isLoweredDecorator(expression: i32): boolean {
  const holder = parentOf(expression);
  if (lastTag(holder) === ExpressionTag.Assign)
    return madeUpName(field(field(holder, Binary.Left), Binding.Identifier)) === "_dec";
  return (
    isMadeUp(expression) &&
    (calleeOver(expression) === "_ts_param" || calleeOver(arrayAround(expression)) === "_ts_decorate")
  );
}

function calleeOver(argument: i32): string {
  return madeUpName(field(parentOf(parentOf(parentOf(argument))), Call.Callee));
}

/** Empty for anything but an identifier of SWC's. */
function madeUpName(item: i32): string {
  return isMadeUp(item) && isIdentifier(item) ? stringOf(field(item, Identifier.Name)) : "";
}

/** For a function expression that was a method of a decorated class: the literal or expression of its key, else NONE. */
export function keyOfLoweredMethod(fn: i32): i32 {
  if (firstOfPair(fromEnd(functionIn(fn), FunctionFromEnd.Span)) === 0) return NONE;
  if (isLoweredPrivateMethod(fn)) return elementOf(arrayAround(fn), DecoratedPrivate.Name);

  const property = parentOf(fn);
  const list = parentOf(property);
  if (!isObjectEntry(property) || !isMadeUp(parentOf(list))) return NONE;
  const named = field(list, DecoratedMember.Key);
  const isKey = stringOf(field(field(named, KeyValue.Key), Name.Text)) === "key";
  return isKey && named !== property ? field(named, KeyValue.Value) : NONE;
}

export function isLoweredPrivateMethod(fn: i32): boolean {
  const array = arrayAround(fn);
  if (lastTag(array) !== ExpressionTag.Array || !isMadeUp(array)) return false;
  return elementOf(array, DecoratedPrivate.Function) === fn && isString(elementOf(array, DecoratedPrivate.Name));
}

function arrayAround(element: i32): i32 {
  return parentOf(parentOf(parentOf(parentOf(element))));
}

function elementOf(array: i32, position: i32): i32 {
  return field(field(field(field(array, Collection.Items), position), FIRST), Argument.Value);
}
