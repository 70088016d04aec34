import { execFile } from "node:child_process";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";

const require = createRequire(import.meta.url);

const SYNTAX_ERROR = /^TS1[01]\d\d$/;

// Both packages install a `tsc`, so node_modules/.bin cannot say which is which.
function locate(name) {
  const manifest = require.resolve(`${name}/package.json`);
  const { version, bin } = require(manifest);
  return { name: `TypeScript ${version}`, bin: join(dirname(manifest), bin.tsc) };
}

export const oldest = locate("typescript-oldest");
export const latest = locate("typescript");
export const compilers = [oldest, latest];

/** Checks a project. Gives its errors and all that tsc printed, and rejects on a failure that no source line has. */
export async function check(compiler, tsconfig, { flags = [], env = {} } = {}) {
  const cwd = dirname(tsconfig);
  const args = [compiler.bin, "--project", tsconfig, "--pretty", "false", ...flags];
  const { failure, output } = await new Promise(done => {
    execFile(process.execPath, args, { cwd, env: { ...process.env, ...env } }, (error, stdout) => {
      done({ failure: error, output: stdout });
    });
  });
  const errors = [...output.matchAll(/^(.+?)\((\d+),\d+\): error (TS\d+): (.*(?:\n {2}.*)*)/gm)].map(
    ([, file, line, code, message]) => ({ file: resolve(cwd, file), line: Number(line), code, message }),
  );
  // tsc checks no types once a file or a setting fails to parse, and that must not pass for a clean result.
  const stoppedEarly =
    /^error TS/m.test(output) || errors.some(({ file, code }) => file.endsWith(".json") || SYNTAX_ERROR.test(code));
  if (stoppedEarly || (failure && errors.length === 0))
    throw new Error(`${compiler.name}: ${output}`, { cause: failure });
  return { errors, output };
}
