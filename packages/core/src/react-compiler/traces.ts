// Next.js runs the React Compiler before SWC plugins and hands on only its text. These are the traces that it leaves.
import { isOneOf } from "../characters";
import { holderOf, holds, Kind, Node, Part, Syntax, Trait, unwrap } from "../syntax";

const CAPITALS: string = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";

export class Traces {
  /** The file imports the compiler's runtime. It is left out if there was nothing to memoize, so it proves only a yes. */
  certain: boolean;
  private locals: Map<i32, boolean> = new Map<i32, boolean>();
  private verdicts: Map<i32, boolean> = new Map<i32, boolean>();

  constructor(private syntax: Syntax) {
    this.certain =
      !syntax.runsFirst() &&
      (importsFrom(syntax, "react/compiler-runtime") || importsFrom(syntax, "react-compiler-runtime"));
  }

  /** Whether the compiler may have rewritten this function, or moved it out of a component. */
  mayHaveTouched(fn: Node): boolean {
    if (this.syntax.runsFirst()) return false;
    if (this.isHoisted(fn)) return true;
    for (let owner = this.syntax.enclosing(fn); owner !== null; owner = this.syntax.enclosing(owner as Node)) {
      if (this.certain || this.isHoisted(owner) || this.isCandidate(owner)) return true;
    }
    return false;
  }

  /** A function that uses none of a component's variables becomes `_temp`, or in development `_FormOnClick`. */
  isHoisted(fn: Node): boolean {
    if (this.syntax.runsFirst() || fn.kind !== Kind.Function) return false;
    const name = fn.part(Part.Name);
    return name.kind === Kind.Identifier && name.text().startsWith("_") && this.syntax.enclosing(fn) === null;
  }

  /** In development an anonymous function gets a name from `{ "Form[at()]": fn }["Form[at()]"]`. */
  withoutLabel(node: Node): Node {
    if (node.kind !== Kind.Member || this.syntax.runsFirst()) return node;
    const object = unwrap(node.part(Part.Object));
    const label = node.part(Part.Key);
    if (object.kind !== Kind.Object || label.kind !== Kind.String || !label.text().endsWith("]")) return node;
    const properties = object.items();
    if (properties.length !== 1 || properties[0].kind !== Kind.Property) return node;
    const key = properties[0].part(Part.Key);
    return key.kind === Kind.String && key.text() === label.text() ? unwrap(properties[0].part(Part.Value)) : node;
  }

  /** Whether the variable belongs to a function, and not to the module or the globals. */
  isLocal(variable: Node): boolean {
    const occurrences = this.syntax.occurrencesOf(variable);
    const first = occurrences.length > 0 ? occurrences[0].order : variable.order;
    if (!this.locals.has(first)) this.locals.set(first, this.isParameter(variable) || this.staysInside(occurrences));
    return this.locals.get(first) as boolean;
  }

  private isParameter(variable: Node): boolean {
    for (let fn = this.syntax.enclosing(variable); fn !== null; fn = this.syntax.enclosing(fn as Node)) {
      const parameters: Node[] = fn.kind === Kind.Function ? fn.items() : [];
      for (let i = 0; i < parameters.length; i++) {
        const names = this.syntax.namesIn(parameters[i]);
        for (let j = 0; j < names.length; j++) {
          if (names[j].kind === Kind.Identifier && names[j].text() === variable.text()) return true;
        }
      }
    }
    return false;
  }

  private staysInside(occurrences: Node[]): boolean {
    let isBound = false;
    for (let i = 0; i < occurrences.length; i++) {
      if (!occurrences[i].has(Trait.Binds)) continue;
      if (this.syntax.enclosing(occurrences[i]) === null) return false;
      isBound = true;
    }
    return isBound;
  }

  /** The compiler takes a component or hook that calls a hook. One that only makes elements gets the import. */
  private isCandidate(fn: Node): boolean {
    if (!this.verdicts.has(fn.order)) this.verdicts.set(fn.order, isHookOrComponent(fn) && this.callsHook(fn));
    return this.verdicts.get(fn.order) as boolean;
  }

  private callsHook(fn: Node): boolean {
    const names = this.syntax.namesIn(fn.part(Part.Body));
    for (let i = 0; i < names.length; i++) {
      if (names[i].kind !== Kind.Identifier) continue;
      const holder = holderOf(names[i]);
      const name = holds(holder, Kind.Member, Part.Object, names[i]) ? holder.part(Part.Key) : names[i];
      if ((name.kind === Kind.Identifier || name.kind === Kind.Name) && isHookName(name.text())) return true;
    }
    return false;
  }
}

function importsFrom(syntax: Syntax, source: string): boolean {
  const strings = syntax.stringsEqualTo(source);
  for (let i = 0; i < strings.length; i++) {
    const kind = holderOf(strings[i]).kind;
    if (kind === Kind.Import || kind === Kind.Call) return true;
  }
  return false;
}

/** An argument counts whatever its name, for `memo` and `forwardRef`. */
function isHookOrComponent(fn: Node): boolean {
  if (fn.kind !== Kind.Function) return false;
  const holder = holderOf(fn);
  if (holder.kind === Kind.Call) return true;
  const variable = (holder.kind === Kind.Declarator ? holder : fn).part(Part.Name);
  return variable.kind === Kind.Identifier && (isOneOf(variable.text(), 0, CAPITALS) || isHookName(variable.text()));
}

function isHookName(name: string): boolean {
  return name.startsWith("use") && (name.length === 3 || isOneOf(name, 3, CAPITALS + "0123456789"));
}
