// The dialects of ESTree that the resolver reads. Each gives a file's tree, and the source if its engine passes that on.
import { createRequire } from "node:module";
import { parseSync as parseWithBabel, types } from "@babel/core";
import { parseSync as parseWithOxc, visitorKeys } from "oxc-parser";

// typescript-eslint needs TypeScript's old API, which is what the lint rules' package has.
const fromLintRules = createRequire(new URL("../../../eslint-plugin/package.json", import.meta.url));
const typescriptEslint = fromLintRules("@typescript-eslint/parser");

const SYNTAX = { ts: ["typescript"], tsx: ["typescript", "jsx"] };

export function parseAsBabel(code, filename) {
  const plugins = [...(SYNTAX[filename.split(".").at(-1)] ?? ["jsx"]), "decorators-legacy", "decoratorAutoAccessors"];
  return parseWithBabel(code, { configFile: false, sourceType: "unambiguous", parserOpts: { plugins } });
}

export const trees = {
  Babel: (code, filename) => ({ program: parseAsBabel(code, filename).program, visitorKeys: types.VISITOR_KEYS }),
  Oxc(code, filename) {
    const lang = /\.(tsx?)$/.exec(filename)?.[1] ?? "jsx";
    const { program, errors } = parseWithOxc(filename, code, { lang, sourceType: "unambiguous" });
    if (errors.length > 0) throw new SyntaxError(errors[0].message);
    return { program, visitorKeys, source: code };
  },
  "typescript-eslint"(code, filename) {
    const parsed = typescriptEslint.parseForESLint(code, { filePath: filename, jsDocParsingMode: "none" });
    return { program: parsed.ast, visitorKeys: parsed.visitorKeys, source: code };
  },
};
