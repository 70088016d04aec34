// The replacement tree: the expression that stands in for a call. Each adapter writes it in its host's form.
//
// The user's own expressions are `Kept`. Each appears at most once, in source order and never inside an `Arrow`, so
// it runs once, where the call stood, and no generated name can capture it. No shape refers to a global.
import { Node } from "./syntax";

export enum Shape {
  /** `text`. */
  String,
  /** A whole number, whose digits are `text`. */
  Number,
  /** `texts` around `children`. */
  Template,
  /** `[...children]` */
  Array,
  /** `{ [texts[i]]: children[i] }` */
  Object,
  /** `node`, moved here from inside the call. */
  Kept,
  /** `node`, a literal from elsewhere in the file, or a variable that is `Kept` close by. */
  Copied,
  /** `(...texts) => children[0]` */
  Arrow,
  /** The parameter named `text` of an enclosing arrow. */
  Local,
  /** `children[0](...rest)` */
  Call,
  /** `children[0].text(...rest)` */
  MethodCall,
  /** `children[0][children[1]]` */
  Member,
  /** `children[0]?.[children[1]]` */
  OptionalMember,
  /** `children[0] = children[1]` */
  Assign,
  /** `void children[0]` */
  Void,
  /** `typeof children[0] === "number"` */
  IsNumber,
  /** `children[0] ? children[1] : children[2]`, for a person to read. A build writes `unbranched` in its place. */
  Conditional,
  /** `+children[0]`. Only in `unbranched`. */
  Plus,
}

export class Replacement {
  text: string = "";
  node: Node | null = null;
  /** An outermost `Conditional`'s value with no branch. Coverage tools would count one, and types rule out one arm. */
  unbranched: Replacement | null = null;

  constructor(
    public shape: Shape,
    public children: Replacement[],
    public texts: string[],
  ) {}
}

const NO_CHILDREN: Replacement[] = [];
const NO_TEXTS: string[] = [];

export function compose(shape: Shape, children: Replacement[]): Replacement {
  return new Replacement(shape, children, NO_TEXTS);
}

export function withText(shape: Shape, text: string, children: Replacement[]): Replacement {
  const replacement = compose(shape, children);
  replacement.text = text;
  return replacement;
}

export function fromNode(shape: Shape, node: Node): Replacement {
  const replacement = compose(shape, NO_CHILDREN);
  replacement.node = node;
  return replacement;
}

export function literal(text: string): Replacement {
  return withText(Shape.String, text, NO_CHILDREN);
}

export function local(name: string): Replacement {
  return withText(Shape.Local, name, NO_CHILDREN);
}

export function arrow(parameters: string[], body: Replacement): Replacement {
  return new Replacement(Shape.Arrow, [body], parameters);
}

/** Evaluates each value once and lets `body` refer to it by name. */
export function capture(names: string[], values: Replacement[], body: Replacement): Replacement {
  if (names.length === 0) return body;
  const callee: Replacement[] = [arrow(names, body)];
  return compose(Shape.Call, callee.concat(values));
}

/** `[no, yes][+test]`, which evaluates both. */
export function choose(test: Replacement, yes: Replacement, no: Replacement): Replacement {
  return compose(Shape.Member, [compose(Shape.Array, [no, yes]), compose(Shape.Plus, [test])]);
}

/** Text with holes. With none, it comes out as a plain string. */
export class Interpolation {
  private template: Replacement | null = null;
  /** The text since the last hole. */
  private tail: string = "";

  text(text: string): Interpolation {
    this.tail = this.tail === "" ? text : this.tail + text;
    return this;
  }

  hole(value: Replacement): Interpolation {
    let template = this.template;
    if (template === null) this.template = template = new Replacement(Shape.Template, [], []);
    template.texts.push(this.tail);
    template.children.push(value);
    this.tail = "";
    return this;
  }

  finish(): Replacement {
    const template = this.template;
    if (template === null) return literal(this.tail);
    template.texts.push(this.tail);
    return template;
  }
}
