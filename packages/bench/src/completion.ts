import { resolve } from "node:path";
import ts from "typescript-oldest";
import { race, type Contender } from "./race";
import type { Row } from "./table";
import { COMPILER_OPTIONS, countPaths, declareModel, nthPath, WIDTHS, WITH_FORM } from "./typed-model";

const ROUNDS = 31;
const WARM_UPS = 10;
const CURSOR = "‸";
const IMPORT = 'import { pathof } from "pathof.macro";';

interface Place {
  width: number;
  /** The code, given all of a path but its last key. */
  code: (parent: string) => string;
}

const bound = (parent: string): string => `${IMPORT}\nconst at = pathof<Level0>();\nat(m => m.${parent}.${CURSOR});`;

const PLACES: Record<string, Place> = {
  "a plain value": { width: WIDTHS.small, code: parent => `declare const m: Level0;\nm.${parent}.${CURSOR};` },
  "a bound selector": { width: WIDTHS.small, code: bound },
  "a bound selector, large model": { width: WIDTHS.large, code: bound },
  "a string under register": {
    width: WIDTHS.small,
    code: parent => `${WITH_FORM}\nform.register("${parent}.${CURSOR}");`,
  },
  "a witness under register": {
    width: WIDTHS.small,
    code: parent => `${IMPORT}\n${WITH_FORM}\nform.register(pathof(form, m => m.${parent}.${CURSOR}));`,
  },
};

/** How long the language service takes to offer the last key of a path, just after an edit. */
export function completion(): Row[] {
  const contenders = Object.entries(PLACES).map(([name, place]) => [name, completeAfterEdit(place)] as const);
  const medians = race(Object.fromEntries(contenders), ROUNDS, WARM_UPS);
  return Object.entries(PLACES).map(([name, { width }]) => ({
    TypeScript: ts.version,
    "paths in the model": countPaths(width).toLocaleString("en"),
    "completing in": name,
    median: `${medians[name].toFixed(0)} ms`,
    "against a plain value": `${(medians[name] / medians["a plain value"]).toFixed(1)}x`,
  }));
}

function completeAfterEdit({ width, code }: Place): Contender {
  const keys = nthPath(1, width).split(".");
  const marked = `${declareModel(width)}\n${code(keys.slice(0, -1).join("."))}`;
  const file = resolve("completion.ts");
  const { options } = ts.convertCompilerOptionsFromJson(COMPILER_OPTIONS, ".");
  let edits = 0;
  const read = (name: string): string =>
    name === file ? marked.replace(CURSOR, "") + " ".repeat(edits) : ts.sys.readFile(name)!;
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
    getCompilationSettings: () => options,
    getScriptFileNames: () => [file],
    getScriptVersion: name => String(name === file ? edits : 0),
    getScriptSnapshot: name => ts.ScriptSnapshot.fromString(read(name)),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  });
  return () => {
    // An edit makes the service start a new checker, which knows none of the types.
    edits++;
    const start = performance.now();
    const offered = service.getCompletionsAtPosition(file, marked.indexOf(CURSOR), {});
    const time = performance.now() - start;
    if (!offered?.entries.some(({ name }) => name.endsWith(keys.at(-1)!)))
      throw new Error(`No completion in:\n${marked}`);
    return time;
  };
}
