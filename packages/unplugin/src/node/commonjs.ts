import Module from "node:module";
import { leadJiti } from "./jiti";
import { answerReadsOf } from "./reads";
import { compileScript, type Script } from "./script";

type Compile = (code: string, ...rest: unknown[]) => unknown;

interface Loading {
  load(file: string): unknown;
  require(id: string): unknown;
  _compile: Compile;
}

/** `load` is what calls the handlers of `require.extensions`, so this comes first whenever they were added. */
export function hookCommonJs(): void {
  const prototype = Module.prototype as unknown as Loading;
  const { load } = prototype;
  prototype.load = function (file) {
    leadJiti(this, file);
    const script = compileScript(file);
    if (!script) return load.call(this, file);

    const stop = answerReadsOf(script);
    interceptCompile(this, script, stop);
    try {
      return load.call(this, file);
    } finally {
      stop();
      delete (this as Partial<Loading>)._compile;
    }
  };
}

/**
 * Handlers wrap the module's `_compile`, and the innermost runs the code. Node may hand them text that it has read
 * earlier, so whichever of them is given the original text gets the compiled one instead.
 */
function interceptCompile(module: Loading, { original, compiled }: Script, beforeRunning: () => void): void {
  const run = module._compile;
  let outermost: Compile = (...args) => {
    beforeRunning();
    return run.apply(module, args);
  };
  Object.defineProperty(module, "_compile", {
    configurable: true,
    set(wrapper: Compile) {
      outermost = wrapper;
    },
    get(): Compile {
      const next = outermost;
      return (code, ...rest) => next.call(module, code === original ? compiled : code, ...rest);
    },
  });
}
