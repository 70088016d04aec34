import { unknownSyntax } from "./messages/index";
import { Traces } from "./react-compiler/traces";
import { Replacement } from "./replacement";
import { Kind, Node, Part, Syntax, unwrap } from "./syntax";

export class Edit {
  constructor(
    /** The call, or for one key the member that stands for one: `at.note`. */
    public call: Node,
    public replacement: Replacement,
  ) {}
}

export class Diagnostic {
  constructor(
    public node: Node,
    public message: string,
  ) {}
}

/** What to do to one file. If there are diagnostics, the adapter reports them and changes nothing. */
export class Expansion {
  /** In source order, so a call comes before the calls inside it. */
  edits: Edit[] = [];
  /** Imports, re-exports and declarators that must go, in source order. */
  removals: Node[] = [];
  /** The variables that those declared, which no longer exist at run time. */
  variables: Node[] = [];
  diagnostics: Diagnostic[] = [];
  /** These stop nothing. There are none unless the adapter may run after another compiler. */
  warnings: Diagnostic[] = [];

  /** For the core. */
  traces: Traces;
  /** For the core: what each named selector is declared as, by the order of its first occurrence. */
  declarations: Map<i32, Node | null> = new Map<i32, Node | null>();

  constructor(public syntax: Syntax) {
    this.traces = new Traces(syntax);
  }

  /** A rule that meets syntax which the adapter could not read has learned nothing about the user's code. */
  fail(node: Node, message: string): void {
    const offender = unwrap(node);
    const unread = offender.parent().kind === Kind.Unknown || hasUnknownPart(offender);
    this.diagnostics.push(new Diagnostic(offender, unread ? unknownSyntax() : message));
  }

  /** Fails, for a caller that would have given a replacement. */
  refuse(node: Node, message: string): Replacement | null {
    this.fail(node, message);
    return null;
  }

  warn(node: Node, message: string): void {
    this.warnings.push(new Diagnostic(node, message));
  }
}

/** An error about a whole object may be due to one of its properties, or to a property's key. */
function hasUnknownPart(node: Node): boolean {
  if (node.kind === Kind.Property) return node.part(Part.Key).kind === Kind.Unknown;
  if (node.kind !== Kind.Object && node.kind !== Kind.ObjectPattern) return node.kind === Kind.Unknown;
  const properties = node.items();
  for (let i = 0; i < properties.length; i++) if (hasUnknownPart(properties[i])) return true;
  return false;
}
