import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { stripVTControlCharacters } from "node:util";
// On Windows, npm, pnpm and the commands of packages are batch files, which Node's own `spawn` does not run.
import spawn from "cross-spawn";

export const checkout = fileURLToPath(new URL("../../../..", import.meta.url));

// A user's shell has none of these, and NODE_PATH would let a project find the checkout's packages.
const OF_THE_TEST_RUN =
  /^(?:NODE_ENV|NODE_PATH|VITEST.*|TEST|MODE|DEV|PROD|SSR|BASE_URL|FORCE_COLOR|npm_(?!config_).*)$/;

const PATIENCE_MS = 300_000;

const environment = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !OF_THE_TEST_RUN.test(name))),
  PATH: join(checkout, "node_modules/.bin") + delimiter + process.env.PATH,
  NO_COLOR: "1",
  NEXT_TELEMETRY_DISABLED: "1",
};

export function start(cwd, [command, ...args], env) {
  const child = spawn(command, args, { cwd, env: { ...environment, ...env }, stdio: ["ignore", "pipe", "pipe"] });
  let stdout = "";
  let output = "";
  child.stdout.setEncoding("utf8").on("data", text => (stdout += text));
  for (const stream of [child.stdout, child.stderr]) stream.setEncoding("utf8").on("data", text => (output += text));
  const ended = new Promise((resolve, reject) => {
    child.on("error", reject);
    child.on("close", status => resolve({ status, stdout, output: stripVTControlCharacters(output) }));
  });
  return { child, ended };
}

/**
 * Runs a command to its end. One that hangs is killed, so that it holds no lock when the next one starts, and
 * vitest.e2e.config.ts retries its test.
 */
export function finish(cwd, command, env) {
  const { child, ended } = start(cwd, command, env);
  let timer;
  const hung = new Promise((_, reject) => {
    timer = setTimeout(() => {
      child.kill("SIGKILL");
      reject(new Error(`The command hung: ${command.join(" ")}`));
    }, PATIENCE_MS);
  });
  return Promise.race([ended, hung]).finally(() => clearTimeout(timer));
}

/** Gives what the command printed to stdout. */
export async function succeed(cwd, command, env) {
  const { status, stdout, output } = await finish(cwd, command, env);
  if (status !== 0) throw new Error(`${command.join(" ")} failed:\n${output}`);
  return stdout;
}

/** Gives all that the command printed. */
export async function fail(cwd, command, env) {
  const { status, output } = await finish(cwd, command, env);
  if (status === 0) throw new Error(`${command.join(" ")} should have failed:\n${output}`);
  return output;
}
