import type TS from "typescript";

/** The compiler is the caller's, so that it is the one which made the program. */
export type TypeScript = typeof TS;

export interface Compiler {
  ts: TypeScript;
  program: TS.Program;
  checker: TS.TypeChecker;
  options: TS.CompilerOptions;
}

export function compilerOf(ts: TypeScript, program: TS.Program): Compiler {
  return { ts, program, checker: program.getTypeChecker(), options: program.getCompilerOptions() };
}

/** Whether the compiler reports the file's type errors. */
export function isTypeChecked(
  file: TS.SourceFile,
  { checkJs }: TS.CompilerOptions,
  isTypeScript = /\.[cm]?tsx?$/.test(file.fileName),
): boolean {
  const [, pragma] = /^\s*\/\/+\s*@ts-(check|nocheck)\b/m.exec(file.text.slice(0, file.getStart(file))) ?? [];
  return pragma ? pragma === "check" : isTypeScript || checkJs === true;
}

/** The installed package that holds a declaration. */
export function packageOf(declaration: TS.Node | undefined): string | undefined {
  return declaration && /.*\/node_modules\/((?:@[^/]+\/)?[^/]+)\//.exec(declaration.getSourceFile().fileName)?.[1];
}

/** What a name stands for, behind any imports. */
export function symbolOf(compiler: Compiler, name: TS.Node): TS.Symbol | undefined {
  return behindImports(compiler, compiler.checker.getSymbolAtLocation(name));
}

export function behindImports({ ts, checker }: Compiler, symbol: TS.Symbol | undefined): TS.Symbol | undefined {
  return symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

/** Whether the name that is declared or used at `name` means the same at `place`. */
export function isVisible({ ts, checker }: Compiler, name: TS.Identifier, place: TS.Node): boolean {
  const { Value, Type, Namespace, Alias } = ts.SymbolFlags;
  const meaning = Value | Type | Namespace | Alias;
  return checker.resolveName(name.text, place, meaning, false) === checker.resolveName(name.text, name, meaning, false);
}

export function armsOf(type: TS.Type): readonly TS.Type[] {
  return type.isUnion() ? type.types : [type];
}

/** In source order, and without recursion, so that deeply nested code cannot overflow the stack. */
export function* descendants(root: TS.Node): Generator<TS.Node> {
  const pending = [root];
  for (let node; (node = pending.pop());) {
    yield node;
    const children: TS.Node[] = [];
    node.forEachChild(child => void children.push(child));
    for (let i = children.length - 1; i >= 0; i--) pending.push(children[i]);
  }
}

export function isCast(ts: TypeScript, node: TS.Node): node is TS.AssertionExpression | TS.SatisfiesExpression {
  return ts.isAssertionExpression(node) || ts.isSatisfiesExpression(node);
}

/** Whether it is a cast, a `!` or parentheses, none of which changes the value. */
export function isTransparent(ts: TypeScript, node: TS.Node): node is TS.Expression & { expression: TS.Expression } {
  return isCast(ts, node) || ts.isParenthesizedExpression(node) || ts.isNonNullExpression(node);
}

/** Without the casts and parentheses around it. */
export function unwrap(ts: TypeScript, node: TS.Node): TS.Node {
  while (isTransparent(ts, node)) node = node.expression;
  return node;
}

export function isOwnFile({ fileName }: TS.SourceFile): boolean {
  return !fileName.includes("/node_modules/");
}
