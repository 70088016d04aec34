import { unknownSyntax } from "./messages";
import { Replacement } from "./replacement";
import { Kind, Node, Syntax, unwrap } from "./syntax";

export class Edit {
  constructor(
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
  /** Imports, re-exports and declarators that must go. */
  removals: Node[] = [];
  /** The variables that those declared, which no longer exist at run time. */
  variables: Node[] = [];
  diagnostics: Diagnostic[] = [];

  constructor(public syntax: Syntax) {}

  /** A rule that meets syntax which the adapter could not read has learned nothing about the user's code. */
  fail(node: Node, message: string): void {
    const offender = unwrap(node);
    const unread = offender.kind === Kind.Unknown || offender.parent().kind === Kind.Unknown;
    this.diagnostics.push(new Diagnostic(offender, unread ? unknownSyntax() : message));
  }
}
