// The hooks of `module.registerHooks`, which run in the program's own thread.
import { readFileSync } from "node:fs";
import Module, { syncBuiltinESMExports } from "node:module";
import { answerReadsOf } from "./reads";
import { compileScript, fileOf } from "./script";

type Load = (url: string, context: object, next: (url: string, context: object) => unknown) => unknown;
type RegisterHooks = (hooks: { load: Load }) => { deregister(): void };

const host = Module as { registerHooks?: RegisterHooks };

const load: Load = (url, context, next) => {
  const script = compileScript(fileOf(url));
  const stop = script && answerReadsOf(script);
  try {
    // Node takes this in place of the file, at the far end of the chain, so every other hook comes after us.
    // As in entries/register-hooks.ts, this relies on `context.source`, which Node does not document.
    return next(url, script ? { ...context, source: script.compiled } : context);
  } catch (error) {
    if (!isClashOfHooks(error)) throw error;
    return { format: "commonjs", source: readFileSync(new URL(url), "utf8"), shortCircuit: true };
  } finally {
    stop?.();
  }
};

/** With a hook of `module.register` in place, as ours is there, an unsound Node rejects its own answer for CommonJS. */
function isClashOfHooks(error: unknown): boolean {
  const { code, message } = error as NodeJS.ErrnoException;
  return !syncHooksAreSound() && code === "ERR_INVALID_RETURN_PROPERTY_VALUE" && /"source".*got null/.test(message);
}

/** Before these versions, any such hook changes how CommonJS loads, and clashes with those of `module.register`. */
export function syncHooksAreSound(): boolean {
  const [major, minor, patch] = process.versions.node.split(".").map(Number);
  const since = ({ 22: [22, 3], 24: [11, 1], 25: [1, 0] } as Record<number, number[]>)[major];
  return since ? (minor - since[0] || patch - since[1]) >= 0 : major > 25;
}

/** The newest hook runs first, and need not call the next. So ours is added anew after each that others add. */
export function leadSyncHooks(startNow: boolean): void {
  const { registerHooks } = host;
  if (!registerHooks) return;
  let ours = startNow ? registerHooks({ load }) : undefined;
  host.registerHooks = hooks => {
    const theirs = registerHooks(hooks);
    ours?.deregister();
    ours = registerHooks({ load });
    return theirs;
  };
  syncBuiltinESMExports();
}
