import { execFile } from "node:child_process";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";

const require = createRequire(import.meta.url);

const SYNTAX_ERROR = /^TS1[01]\d\d$/;

// Each package installs a `tsc`, so node_modules/.bin cannot say which is which.
function locate(name) {
  const manifest = require.resolve(`${name}/package.json`);
  const { version, bin } = require(manifest);
  return { name: `TypeScript ${version}`, bin: join(dirname(manifest), bin.tsc) };
}

export const oldest = locate("typescript-oldest");
export const latest = locate("typescript");
export const compilers = [oldest, latest];
/** Apps still have these. They get less from the types: docs/types.md says what. */
export const legacy = ["typescript-5.0", "typescript-5.2"].map(locate);

/** An import would have Node scan the whole compiler for its exports. */
export const loadOldest = () => require("typescript-oldest");

/**
 * Checks a project. Gives its errors and how many types were instantiated, and rejects on a failure that no source
 * line has. The compiler that is written in JavaScript runs in this process, unless it is given an environment.
 */
export async function check(compiler, tsconfig, { env } = {}) {
  const { output, failure } = compiler === oldest && !env ? runHere(tsconfig) : await runTsc(compiler, tsconfig, env);
  const errors = [...output.matchAll(/^(.+?)\((\d+),\d+\): error (TS\d+): (.*(?:\n {2}.*)*)/gm)].map(
    ([, file, line, code, message]) => ({ file: resolve(dirname(tsconfig), file), line: Number(line), code, message }),
  );
  // tsc checks no types once a file or a setting fails to parse, and that must not pass for a clean result.
  const stoppedEarly =
    /^error TS/m.test(output) || errors.some(({ file, code }) => file.endsWith(".json") || SYNTAX_ERROR.test(code));
  if (stoppedEarly || (failure && errors.length === 0))
    throw new Error(`${compiler.name}: ${output}`, { cause: failure });
  return { errors, instantiations: Number(/^Instantiations:\s+(\d+)/m.exec(output)?.[1]) };
}

function runTsc({ bin }, tsconfig, env) {
  const args = [bin, "--project", tsconfig, "--pretty", "false", "--extendedDiagnostics"];
  return new Promise(done => {
    execFile(process.execPath, args, { cwd: dirname(tsconfig), env: { ...process.env, ...env } }, (failure, stdout) => {
      done({ failure, output: stdout.replaceAll("\r\n", "\n") });
    });
  });
}

/** Prints what tsc would. */
function runHere(tsconfig) {
  const ts = loadOldest();
  const program = programOf(tsconfig);
  const diagnostics = [...ts.getPreEmitDiagnostics(program), ...program.emit().diagnostics];
  const host = { getCurrentDirectory: () => dirname(tsconfig), getCanonicalFileName: String, getNewLine: () => "\n" };
  const errors = ts.formatDiagnostics(ts.sortAndDeduplicateDiagnostics(diagnostics), host);
  return { output: `${errors}Instantiations: ${program.getInstantiationCount()}` };
}

const parsed = new Map();

/** A program of the oldest compiler. Installed declarations, which are most of the work, are parsed once a process. */
export function programOf(tsconfig) {
  const ts = loadOldest();
  const { fileNames, options, errors } = ts.getParsedCommandLineOfConfigFile(tsconfig, undefined, {
    ...ts.sys,
    onUnRecoverableConfigFileDiagnostic({ messageText }) {
      throw new Error(ts.flattenDiagnosticMessageText(messageText, "\n"));
    },
  });
  const host = ts.createCompilerHost(options);
  const parse = host.getSourceFile;
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
  host.getCurrentDirectory = () => dirname(tsconfig);
  host.getSourceFile = (file, how) => {
    if (!file.includes("/node_modules/")) return parse(file, how);
    const key = `${file} ${how.impliedNodeFormat}`;
    if (!parsed.has(key)) parsed.set(key, parse(file, how));
    return parsed.get(key);
  };
  return ts.createProgram({ rootNames: fileNames, options, host, configFileParsingDiagnostics: errors });
}
