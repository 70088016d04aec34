// The syntax view: all that the core knows of a program. Each adapter implements it over its host's nodes.
// Types are not in it: an adapter leaves out whatever only exists for the type checker.

export enum Kind {
  /** Valid syntax that the language has no rule for, or a part that is absent. */
  Other,
  /** Something that the adapter cannot read, because the host has changed its format. */
  Unknown,

  /** A variable. `text`; `Trait.Binds`. */
  Identifier,
  /** `this` or `new.target`. */
  This,
  Super,
  /** `import.meta`. */
  Meta,
  /** The name in `a.name` or `{ name: 1 }`. `text`. */
  Name,
  /** `text`, with the `#`. */
  PrivateName,
  /** A string, or a template with no holes. `text`. */
  String,
  /** `number`. */
  Number,
  BigInt,
  /** `true`, `false` or `null`. */
  Keyword,
  /** What the host wrote before the adapter ran: a value over an enum member, or a member of its own in a class. */
  Inlined,

  /** Parentheses, `!`, `as`, `satisfies`, `<T>x`, `x<T>`. `Part.Inner`. */
  Wrapper,
  /** `-x`. `Part.Inner`. */
  Negation,
  /** `text` is a comparison's operator. `Part.Left`, `Part.Right`. */
  Binary,
  /** `a.b`, `a?.b` or `a[b]`. `Part.Object`, `Part.Key`; `Trait.Read`. */
  Member,
  /** `a()` or `a?.()`. `Part.Callee`; `items` are the arguments. */
  Call,
  /** `items`. */
  Array,
  /** `items`: properties, methods and spreads. */
  Object,
  /** `key: value`, in an object or a pattern. `Part.Key`, `Part.Value`; `Trait.Computed`. */
  Property,
  Spread,
  /** The gap in `[a, , b]`. */
  Hole,

  /** `Part.Name`, `Part.Body`; `items` are the parameters; `Trait.Arrow`, `Trait.Async`, `Trait.Generator`. */
  Function,
  /** A method, getter or setter. `Part.Key`; `Trait.Computed`. */
  Method,
  /** A constructor, a class field or a static block. */
  Initializer,
  /** `items` are the statements, without the empty ones. */
  Block,
  /** A `return` with a value. `Part.Inner`. */
  Return,
  ExpressionStatement,
  /** `name = value` in a declaration. `Part.Name`, `Part.Value`; `Trait.Const`, `Trait.Exported`. */
  Declarator,
  /** `items`. */
  ObjectPattern,

  /** `items` are the specifiers. */
  Import,
  /** `text` is the export's name, or `default`. `Part.Name` is the local variable. */
  Specifier,
  /** `* as name`, or the name in `import name = require(…)`. `Part.Name`. */
  NamespaceSpecifier,
  /** `export … from`. `Trait.Empty`. */
  Reexport,
  DynamicImport,
}

export enum Part {
  Inner,
  Left,
  Right,
  Object,
  Key,
  Callee,
  Name,
  Value,
  Body,
}

export enum Trait {
  /** The variable is declared or assigned here, not read. */
  Binds,
  /** The member is not assigned, updated or deleted here, and is no tag, no decorator and no class after `new`. */
  Read,
  Computed,
  Arrow,
  Async,
  Generator,
  Const,
  Exported,
  /** It names nothing, or types alone. */
  Empty,
}

export abstract class Node {
  constructor(
    public kind: Kind,
    /** Unique in the file, and larger for a node that is inside or after another. */
    public order: i32,
  ) {}

  /** An adapter may make a new object each time that it is asked for a node. */
  is(other: Node): boolean {
    return this.order === other.order;
  }

  abstract parent(): Node;
  abstract part(part: Part): Node;
  abstract items(): Node[];
  abstract has(trait: Trait): boolean;
  abstract text(): string;
  abstract number(): f64;
}

export abstract class Syntax {
  /** Every string with this value. */
  abstract stringsEqualTo(text: string): Node[];
  /** Every identifier that is the same variable as this one. */
  abstract occurrencesOf(identifier: Node): Node[];
  /** Every identifier and `this` at or below the node. */
  abstract namesIn(node: Node): Node[];
  /** The nearest function, method or initializer that runs the node. */
  abstract enclosing(node: Node): Node | null;
  /** The node's text in the source that the host parsed, if it comes from there and the host gives it. */
  abstract sourceOf(node: Node): string | null;

  /** Whether the tree is sure to be as the user wrote it, with no compiler or plugin ahead of the adapter. */
  runsFirst(): boolean {
    return true;
  }
}

/** The expression inside any wrappers. */
export function unwrap(node: Node): Node {
  let inner = node;
  while (inner.kind === Kind.Wrapper) inner = inner.part(Part.Inner);
  return inner;
}

/** The first node above this one that is not a wrapper. */
export function holderOf(node: Node): Node {
  let holder = node.parent();
  while (holder.kind === Kind.Wrapper) holder = holder.parent();
  return holder;
}

/** Whether `holder` is of this kind and has `node` as this part, wrappers aside. */
export function holds(holder: Node, kind: Kind, part: Part, node: Node): boolean {
  return holder.kind === kind && unwrap(holder.part(part)).is(node);
}

/** Whether the key is written as `name` or as `"name"`. */
export function isTextKey(key: Node): boolean {
  return key.kind === Kind.Name || key.kind === Kind.String;
}
