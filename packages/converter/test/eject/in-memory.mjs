// Runs eject in this process, on files that are only in memory.
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { eject, scriptOf } from "../../src/eject/index";

// Inside the package whose dependencies the files import.
const ROOT = fileURLToPath(new URL("../../../conformance/memory/", import.meta.url)).replaceAll("\\", "/");
const DEFAULTS = {
  strict: true,
  allowJs: true,
  noEmit: true,
  skipLibCheck: true,
  target: "es2022",
  lib: ["es2022"],
  module: "preserve",
  moduleResolution: "bundler",
  jsx: "react-jsx",
  types: [],
};
const installed = new Map();

/** Gives each file's outcome by its name. `request` has more of eject's own request, and `onProgram` sees each program. */
export async function ejectInMemory(files, compilerOptions, { onProgram, ...request } = {}) {
  const { options } = ts.convertCompilerOptionsFromJson({ ...DEFAULTS, ...compilerOptions }, ROOT);
  const own = new Map(Object.entries(files).map(([name, text]) => [ROOT + name, text]));
  const disk = ts.createCompilerHost(options);
  const resolutions = ts.createModuleResolutionCache(ROOT, disk.getCanonicalFileName, options);
  const withTexts = texts => {
    const host = {
      ...disk,
      getModuleResolutionCache: () => resolutions,
      directoryExists: path => `${path}/`.startsWith(ROOT) || disk.directoryExists(path),
      fileExists: path => own.has(path) || disk.fileExists(path),
      getSourceFile(path, language) {
        const text = texts.get(path) ?? own.get(path);
        if (text !== undefined) return ts.createSourceFile(path, text, language, true);
        if (!installed.has(path)) installed.set(path, disk.getSourceFile(path, language));
        return installed.get(path);
      },
    };
    const program = ts.createProgram(
      [...own].map(([path, text]) => scriptOf(path, text).name),
      options,
      host,
    );
    onProgram?.(program);
    return program;
  };
  const texts = new Map([...own].filter(([path, text]) => text.includes("pathof.macro") && !path.endsWith(".d.ts")));
  const outcomes = await eject({ ts, texts, withTexts, ...request });
  return Object.fromEntries(outcomes.map(outcome => [outcome.fileName.slice(ROOT.length), outcome]));
}

/** Each as its reason and the text that it points at. */
export const leftoversOf = ({ text, leftovers }) =>
  leftovers.map(({ reason, start, end }) => `${reason}: ${text.slice(start, end)}`);
