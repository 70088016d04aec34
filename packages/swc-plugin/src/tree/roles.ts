// Tells variables from the identifiers in types, which are still there with `runPluginFirst`, and reads from writes.
import {
  field,
  isBoolean,
  isPair,
  isTrue,
  lastTag,
  lengthOf,
  NONE,
  parentOf,
  stringOf,
  tagAt,
  tagCount,
  unsignedOf,
} from "../cbor/reader";
import {
  AssignTargetTag,
  Call,
  Declarator,
  DefaultPattern,
  EntryTag,
  ExportNamed,
  ExportSpecifier,
  ExportSpecifierTag,
  ExpressionTag,
  ForEach,
  Heritage,
  Identifier,
  ImportEquals,
  JsxOpening,
  KeyValue,
  Member,
  ModuleTag,
  Pattern,
  PatternPropertyTag,
  PatternTag,
  Qualified,
  RestPattern,
  SimpleTargetTag,
  SPAN,
  StatementTag,
  Unary,
  UnaryOperator,
  Update,
} from "./layout";
import { isLoweredDecorator } from "./lowered";
import {
  assignmentTo,
  functionNamedBy,
  isBinding,
  isDeclarator,
  isDecorator,
  isList,
  isModuleDeclaration,
  isName,
  isObjectEntry,
  isSignature,
  isStruct,
  isTagged,
  isWrapperTag,
} from "./shapes";

export const enum Role {
  /** No variable, or a parameter, which the core never has to look for. */
  None,
  Reads,
  Binds,
}

export function roleOf(identifier: i32): Role {
  if (lastTag(identifier) === ExpressionTag.Identifier) return roleOfExpression(identifier);
  const holder = parentOf(identifier);
  if (tagCount(identifier) === 0) {
    if (isBinding(holder)) return isTarget(holder) ? Role.Binds : Role.None;
    const fn = functionNamedBy(identifier);
    return fn === NONE || isSignature(fn) ? Role.None : Role.Binds;
  }
  const isShorthand = isObjectEntry(identifier) && tagAt(identifier, 0) === EntryTag.Property;
  return isShorthand || isInExportList(identifier) || startsValueName(identifier) ? Role.Reads : Role.None;
}

function roleOfExpression(identifier: i32): Role {
  if (isAssigned(withWrappers(identifier))) return Role.Binds;

  let chain = identifier;
  while (isTagged(parentOf(chain), ExpressionTag.Member, Member.Size)) chain = parentOf(chain);
  const heritage = parentOf(chain);
  return tagCount(heritage) === 0 && isStruct(heritage, Heritage.Size) && field(heritage, Heritage.Expression) === chain
    ? Role.None
    : Role.Reads;
}

/** See `Trait.Read`. A tag decides without a size, so that a struct that has grown is never taken for a read. */
export function isRead(member: i32): boolean {
  const wrapped = withWrappers(member);
  const holder = parentOf(wrapped);
  const tag = lastTag(holder);
  if (tag === ExpressionTag.New || tag === ExpressionTag.TaggedTemplate) return field(holder, Call.Callee) !== wrapped;
  if (tag === ExpressionTag.Unary && field(holder, Unary.Operand) === wrapped)
    return unsignedOf(field(holder, Unary.Operator)) !== UnaryOperator.Delete;
  return !isAssigned(wrapped) && !isDecorator(holder) && !isLoweredDecorator(wrapped);
}

function withWrappers(expression: i32): i32 {
  let wrapped = expression;
  while (isWrapperTag(lastTag(parentOf(wrapped)))) wrapped = parentOf(wrapped);
  return wrapped;
}

function isAssigned(expression: i32): boolean {
  const tags = tagCount(expression);
  if (tags > 1 && (tagAt(expression, tags - 2) === PatternTag.Expression || assignmentTo(expression) !== NONE))
    return true;
  const holder = parentOf(expression);
  if (isTagged(holder, ExpressionTag.Update, Update.Size)) return true;
  // `(f as F) = g`: a wrapper that is an assignment's target has other tags.
  const wrapsTarget = tagAt(holder, 0) === AssignTargetTag.Simple && lastTag(holder) >= SimpleTargetTag.FirstWrapper;
  return wrapsTarget && assignmentTo(holder) !== NONE;
}

/** Whether the pattern is, or lies in, what a declarator, an assignment or a loop gives a value to. */
export function isTarget(binding: i32): boolean {
  for (let pattern = binding; pattern !== NONE; pattern = patternAround(pattern)) {
    const holder = parentOf(pattern);
    if (assignmentTo(pattern) !== NONE || (isDeclarator(holder) && field(holder, Declarator.Name) === pattern))
      return true;
    if (lastTag(holder) === StatementTag.ForIn && field(holder, ForEach.InHead) === pattern) return true;
    if (lastTag(holder) === StatementTag.ForOf && field(holder, ForEach.OfHead) === pattern) return true;
  }
  return false;
}

/** The outermost pattern around the binding, or the list of them that an arrow or a `catch` has. */
export function wholePattern(binding: i32): i32 {
  let pattern = binding;
  while (patternAround(pattern) !== NONE) pattern = patternAround(pattern);
  return pattern;
}

function patternAround(pattern: i32): i32 {
  const holder = parentOf(pattern);
  const fits =
    (isList(holder) && !isPair(field(holder, SPAN))) ||
    (isStruct(holder, Pattern.Size) &&
      isBoolean(field(holder, Pattern.IsOptional)) &&
      field(holder, Pattern.Items) === pattern) ||
    (isTagged(holder, PatternTag.Rest, RestPattern.Size) && field(holder, RestPattern.Inner) === pattern) ||
    (isStruct(holder, DefaultPattern.Size) &&
      tagCount(holder) === 1 &&
      field(holder, DefaultPattern.Target) === pattern) ||
    (lastTag(holder) === PatternPropertyTag.KeyValue &&
      lengthOf(holder) === KeyValue.Size &&
      field(holder, KeyValue.Value) === pattern);
  return fits ? holder : NONE;
}

/** `export { name }` */
function isInExportList(identifier: i32): boolean {
  const specifier = parentOf(identifier);
  const declaration = parentOf(parentOf(specifier));
  return (
    isTagged(specifier, ExportSpecifierTag.Named, ExportSpecifier.Size) &&
    isModuleDeclaration(declaration) &&
    lengthOf(field(declaration, ExportNamed.Source)) === 0 &&
    !isTrue(field(specifier, ExportSpecifier.IsType)) &&
    !isTrue(field(declaration, ExportNamed.IsType))
  );
}

/** `<Name />`, `<name.member />` or `import alias = name.member` */
function startsValueName(identifier: i32): boolean {
  let name = identifier;
  while (isStruct(parentOf(name), Qualified.Size) && isName(field(parentOf(name), Qualified.Right)))
    name = parentOf(name);
  const holder = parentOf(name);
  if (isTagged(holder, ModuleTag.ImportEquals, ImportEquals.Size) && isModuleDeclaration(holder)) return true;
  if (
    lengthOf(holder) !== JsxOpening.Size ||
    field(holder, JsxOpening.Name) !== name ||
    !isPair(field(holder, JsxOpening.Span))
  )
    return false;
  return (
    name !== identifier ||
    !"abcdefghijklmnopqrstuvwxyz".includes(stringOf(field(identifier, Identifier.Name)).charAt(0))
  );
}
