// Runs in webpack and Rspack when they meet an import of the macro that no transform has removed.
import { MACRO_MODULE, notCompiled } from "@pathof/core";

interface Module {
  resource?: string;
  dependencies: { request?: string }[];
  /** Those that were concatenated into this one. */
  modules?: Module[];
}

interface Compilation {
  errors: Error[];
  modules: Iterable<Module>;
  getAssets(): readonly { name: string; source: { source(): { toString(): string } } }[];
}

interface Hook<Argument> {
  tap(name: string, run: (argument: Argument) => void): void;
}

interface Compiler {
  rspack?: object;
  hooks: { afterCompile: Hook<Compilation>; done: Hook<{ compilation: Compilation }> };
}

interface LoaderContext {
  cacheable(flag: boolean): void;
  _compiler?: Compiler;
}

const watched = new WeakSet<Compiler>();

export default function loader(this: LoaderContext, guard: string): string {
  this.cacheable(false);
  const compiler = this._compiler;
  if (compiler && !watched.has(compiler)) {
    watched.add(compiler);
    // By either time, all that is unused has been dropped. Rspack calls no earlier hook that is tapped this late.
    if (compiler.rspack) compiler.hooks.done.tap("pathof", stats => refuseGuard(stats.compilation));
    else compiler.hooks.afterCompile.tap("pathof", refuseGuard);
  }
  return guard;
}

function refuseGuard(compilation: Compilation): void {
  if (!shipsGuard(compilation)) return;
  const error = new Error([...importers(compilation), notCompiled()].join("\n"));
  compilation.errors.push(Object.assign(error, { stack: error.message }));
}

function shipsGuard(compilation: Compilation): boolean {
  const [firstLine] = notCompiled().replace("pathof: ", "").split("\n");
  return compilation
    .getAssets()
    .some(({ name, source }) => !name.endsWith(".map") && source.source().toString().includes(firstLine));
}

function importers({ modules }: Compilation): Set<string> {
  const files = [...modules]
    .flatMap(module => module.modules ?? module)
    .filter(({ dependencies }) => dependencies.some(({ request }) => request === MACRO_MODULE))
    .flatMap(({ resource }) => resource ?? []);
  return new Set(files);
}
