// How SWC lays its syntax tree out in CBOR: every tag and field position that the plugin relies on.
//
// A struct is an array of its fields, or just the field if it has only one. An enum with data is a tag, counted from 1;
// one without is a number. An option is an array of none or one. Tags repeat between enums, so a tag proves nothing
// without the struct's `Size` or its place. A struct's span is its field 0 unless its enum below says otherwise.

// oxlint-disable no-shadow, typescript/no-duplicate-enum-values -- fields are named after structs, and share positions.

export const SPAN: i32 = 0;
/** The position of an option's value, or of a list's first item. */
export const FIRST: i32 = 0;

// Tags

export const enum ProgramTag {
  Module = 1,
}
export const enum ItemTag {
  ModuleDeclaration = 1,
  Statement,
}
export const enum ModuleTag {
  Import = 1,
  ExportDeclaration,
  ExportNamed,
  ExportAll = 6,
  ImportEquals,
}
export const enum SpecifierTag {
  Named = 1,
  Default,
  Namespace,
}
export const enum ExportSpecifierTag {
  Named = 3,
}
export const enum StatementTag {
  Block = 1,
  Empty,
  Return = 5,
  If = 9,
  ForIn = 16,
  ForOf,
  Declaration,
  Expression,
  Last = 19,
}
export const enum ForHeadTag {
  Using = 2,
}
export const enum DeclarationTag {
  Class = 1,
  Function,
  Variable,
  Using,
  Interface,
  TypeAlias,
  Namespace = 8,
}
export const enum ExpressionTag {
  This = 1,
  Array,
  Object,
  Function,
  Unary,
  Update,
  Binary,
  Assign,
  Member,
  SuperMember,
  Call = 12,
  New,
  Sequence,
  Identifier,
  Literal,
  Template,
  TaggedTemplate,
  Arrow,
  MetaProperty = 22,
  Parentheses = 24,
  TypeAssertion = 30,
  ConstAssertion,
  NonNull,
  As,
  Instantiation,
  Satisfies,
  OptionalChain = 37,
  Last,
}
export const enum LiteralTag {
  String = 1,
  Boolean,
  Null,
  Number,
  BigInt,
  Last = 7,
}
export const enum CalleeTag {
  Super = 1,
  Import,
  Expression,
}
export const enum ChainTag {
  Member = 1,
  Call,
}
export const enum MemberKeyTag {
  Name = 1,
  Private,
  Computed,
}
export const enum SuperKeyTag {
  Computed = 2,
}
export const enum BodyTag {
  Block = 1,
  Expression,
}
export const enum EntryTag {
  Spread = 1,
  Property,
}
export const enum PropertyTag {
  Shorthand = 1,
  KeyValue,
  Getter = 4,
  Setter,
  Method,
}
export const enum PropertyKeyTag {
  Name = 1,
  String,
  Number,
  Computed,
  BigInt,
}
export const enum PatternTag {
  Identifier = 1,
  Array,
  Rest,
  Object,
  Default,
  Expression = 7,
  Last = 7,
}
export const enum PatternPropertyTag {
  KeyValue = 1,
  Shorthand,
  Rest,
}
export const enum AssignTargetTag {
  Simple = 1,
}
export const enum SimpleTargetTag {
  Member = 2,
  FirstWrapper = 4,
}
export const enum ClassMemberTag {
  Method = 2,
  PrivateMethod,
}

// Plain enums

export const enum UnaryOperator {
  Minus = 1,
  Plus,
  TypeOf = 5,
  Void,
  Delete,
}
export const enum AssignOperator {
  Plain = 1,
}
export const enum VariableKind {
  Var = 1,
  Const = 3,
}
export const enum MetaKind {
  NewTarget = 1,
}
/** The first binary operators, from 1. */
export const BINARY_OPERATORS: string[] = ["==", "!=", "===", "!==", "<", "<=", ">", ">="];

// Structs

export const enum Identifier {
  Context = 1,
  Name,
  Optional,
  Size,
}
/** No span. An identifier that is declared or assigned. */
export const enum Binding {
  Identifier,
  Type,
  Size,
}
export const enum Name {
  Text = 1,
  Size,
}
/** A string, a number or a BigInt. */
export const enum Literal {
  Value = 1,
  Raw,
  Size,
}
export const enum Template {
  Holes = 1,
  Texts,
  Size,
}
export const enum TemplateText {
  IsLast = 1,
  Cooked,
  Raw,
  Size,
}
/** Parentheses, `!`, a computed key, an expression statement. With a type after it, the size is `Typed`. */
export const enum Wrapper {
  Inner = 1,
  Size,
  Typed,
}
export const enum Unary {
  Operator = 1,
  Operand,
  Size,
}
export const enum Update {
  Operand = 3,
  Size,
}
/** An assignment too. */
export const enum Binary {
  Operator = 1,
  Left,
  Right,
  Size,
}
export const enum Meta {
  Kind = 1,
}
export const enum Member {
  Object = 1,
  Key,
  Size,
}
/** `new` and a tagged template too, as far as the callee. */
export const enum Call {
  Context = 1,
  Callee,
  Arguments,
  TypeArguments,
  Size,
}
/** No span. An array's element too. */
export const enum Argument {
  Spread,
  Value,
  Size,
}
export const enum Chain {
  IsOptional = 1,
  Link,
  Size,
}
/** An array or an object. */
export const enum Collection {
  Items = 1,
  Size,
}
/** No span. An object's method and a pattern's property too. */
export const enum KeyValue {
  Key,
  Value,
  Size,
}
export const enum Accessor {
  Key = 1,
}
export const enum Arrow {
  Context = 1,
  Parameters,
  Body,
  IsAsync,
  IsGenerator,
  Size = 8,
}
/** No span. The name is an option. */
export const enum FunctionExpression {
  Name,
  Function,
  Size,
}
/** No span. */
export const enum FunctionDeclaration {
  Name,
  IsAmbient,
  Function,
  Size,
}
/** Counted from the end, because 1.16 put a field in front. */
export const enum FunctionFromEnd {
  IsAsync = 3,
  IsGenerator,
  Body,
  Span = 7,
  Decorators,
  Parameters,
}
export const enum FunctionSize {
  Before116 = 9,
  Since116,
}
export const enum Parameter {
  Decorators = 1,
  Pattern,
  Size,
}
/** The statements are the last field. 1.16 dropped the context before them. */
export const enum BodySize {
  Since116 = 2,
  Before116,
}
/** As a statement: a span, a context and the statements. */
export const enum Block {
  Size = 3,
}
export const enum Return {
  Value = 1,
  Size,
}
export const enum If {
  Else = 3,
  Size,
}
export const enum SwitchCase {
  Test = 1,
  Size = 3,
}
export const enum ForEach {
  InHead = 1,
  OfHead,
}
export const enum Variable {
  Kind = 2,
  IsAmbient,
  Declarators,
  Size,
}
export const enum Declarator {
  Name = 1,
  Value,
  IsDefinite,
  Size,
}
/** An array or an object. */
export const enum Pattern {
  Items = 1,
  IsOptional,
  Size = 4,
}
export const enum RestPattern {
  Dots = 1,
  Inner,
  Size = 4,
}
/** `name = value`, as a pattern or as a shorthand property of one. */
export const enum DefaultPattern {
  Target = 1,
  Value,
  Size,
}
export const enum Class {
  Context = 1,
  Members = 3,
  Size = 9,
}
export const enum ClassMethod {
  Key = 1,
  Function,
  Size = 9,
}
export const enum Import {
  Specifiers = 1,
  Source,
  IsType,
  Size = 6,
}
export const enum ImportSpecifier {
  Local = 1,
  Imported,
  IsType,
  Size,
  UnnamedSize = 2,
}
export const enum ImportEquals {
  IsExported = 1,
  IsType,
  Local,
  Reference,
  Size,
}
export const enum ExportNamed {
  Specifiers = 1,
  Source,
  IsType,
  Size = 5,
}
export const enum ExportSpecifier {
  Local = 1,
  IsType = 3,
  Size,
}
export const enum ExportAll {
  Source = 1,
  IsType,
  Size = 4,
}
/** No span. */
export const enum JsxOpening {
  Name,
  Span,
  Size = 5,
}
/** `{…}` as a child or as an attribute's value. */
export const enum JsxContainer {
  Tag = 2,
  Size = 2,
}
/** `a.b` in JSX or in a type. */
export const enum Qualified {
  Left = 1,
  Right,
  Size,
}
/** `extends A<B>` of an interface, or `implements A`. */
export const enum Heritage {
  Expression = 1,
  Size = 3,
}

// What the lowering of decorators writes

/** The elements of `[decorators, kind, "name", function]`, for the standard ones. */
export const enum DecoratedPrivate {
  Name = 2,
  Function,
}
/** The properties of `{ kind, key, value }`, for those of 2021. */
export const enum DecoratedMember {
  Key = 1,
}

// What the lowering of `using` writes

export const enum UsingLoop {
  /** How far `for (…) { try { … } }` is above the declaration that was its head. */
  LoweredDepth = 6,
}

// Messages to the host

/** Three texts about the plugin's build, then the version of the encoding. */
export const enum Handshake {
  Texts = 3,
  Size,
  Encoding = 1,
}
export const enum Report {
  Size = 6,
  ErrorLevel = 4,
  WarningLevel,
  PlainStyle = 10,
}
