// Next.js runs the React Compiler before SWC plugins and hands on only its text. These are the traces that it leaves.
import { isDigits } from "./numerals";
import { Selector } from "./selector/selector";
import { holderOf, Kind, Node, Part, Syntax } from "./syntax";

export function followsReactCompiler(syntax: Syntax): boolean {
  return importsFrom(syntax, "react/compiler-runtime") || importsFrom(syntax, "react-compiler-runtime");
}

/** Whether the compiler may have put this variable in the place of the one that the user wrote in a closure. */
export function mayBeRenamed(closure: Selector, variable: Node): boolean {
  const syntax = closure.expansion.syntax;
  const compiled = closure.expansion.followsCompiler;
  // It replaces a local that copies a module's variable by that variable, and then hoists the closure as `_temp`.
  const hoistedAs = closure.fn.part(Part.Name);
  if (closure.named && hoistedAs.kind === Kind.Identifier && hoistedAs.text().startsWith("_temp")) {
    return compiled;
  }

  // Of two locals named `u`, it calls one `u_0`.
  const name = variable.text();
  const underscore = name.lastIndexOf("_");
  if (underscore < 1 || !isDigits(name.slice(underscore + 1))) return false;
  let owner = syntax.enclosing(closure.fn);
  while (owner !== null) {
    // A hook with nothing to memoize is rewritten too, but imports nothing.
    if (compiled || (isHookOrComponent(owner) && mentions(syntax, owner, name.slice(0, underscore)))) return true;
    owner = syntax.enclosing(owner);
  }
  return false;
}

function importsFrom(syntax: Syntax, source: string): boolean {
  const strings = syntax.stringsEqualTo(source);
  for (let i = 0; i < strings.length; i++) {
    const kind = holderOf(strings[i]).kind;
    if (kind === Kind.Import || kind === Kind.Call) return true;
  }
  return false;
}

function isHookOrComponent(fn: Node): boolean {
  if (fn.kind !== Kind.Function) return false;
  const holder = holderOf(fn);
  const variable = (holder.kind === Kind.Declarator ? holder : fn).part(Part.Name);
  if (variable.kind !== Kind.Identifier) return false;
  const name = variable.text();
  const initial = name.charAt(name.startsWith("use") ? 3 : 0);
  return initial !== "" && "ABCDEFGHIJKLMNOPQRSTUVWXYZ".includes(initial);
}

function mentions(syntax: Syntax, fn: Node, name: string): boolean {
  const names = syntax.namesIn(fn);
  for (let i = 0; i < names.length; i++) if (names[i].kind === Kind.Identifier && names[i].text() === name) return true;
  return false;
}
