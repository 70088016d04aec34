import { parseSync, traverse } from "@babel/core";
import { digest } from "./files.mjs";

const CALLS = [
  [name => `${name}(s => s.lines[0].qty)`, '"lines.0.qty"'],
  [name => `${name}.bracket()(s => s?.lines[0].qty)`, '"lines[0].qty"'],
  [name => `${name}(s => s.lines[globalThis.i].qty)`, "`lines.${globalThis.i}.qty`"],
];

/**
 * The file twice: with the import and one call, and with that call's result written by hand. Undefined if Babel, the
 * independent judge of scopes here, cannot parse it.
 *
 * The call takes the place of an argument somewhere inside the file. The macro is imported under a name that the file
 * uses for a local of its own wherever there is one, so an engine that confuses the two changes more than the call.
 */
export function plant({ code, extension }) {
  const plugins = { ts: ["typescript"], tsx: ["typescript", "jsx"] }[extension] ?? [];
  const locals = new Set();
  const places = [];
  let program;
  try {
    traverse(parseSync(code, { configFile: false, sourceType: "unambiguous", parserOpts: { plugins } }), {
      Program: path => void (program = path),
      Scopable: ({ scope }) => Object.keys(scope.bindings).forEach(name => locals.add(name)),
      "StringLiteral|NumericLiteral"(path) {
        const callee = path.listKey === "arguments" && path.parent.callee;
        if (callee && callee.type !== "Import" && callee.name !== "require") places.push(path);
      },
    });
  } catch {
    return undefined;
  }
  if (program.node.body.length === 0) return undefined;

  const random = digest(code);
  const place = places[random.readUInt16BE(0) % places.length];
  const isFree = name =>
    !program.scope.hasOwnBinding(name) &&
    !(name in program.scope.globals) &&
    !place?.scope.getBinding(name) &&
    name !== "s";
  const candidates = [...locals].filter(
    name =>
      isFree(name) &&
      !/^(?:this|arguments|eval|await|yield|let|static|package|interface|private|public|protected|require)$/.test(name),
  );
  const name = candidates[random.readUInt16BE(2) % candidates.length] ?? "pathof";

  const isModule = program.node.sourceType === "module";
  const declaration = isModule
    ? `import { pathof as ${name} } from "pathof.macro";`
    : `const { pathof: ${name} } = require("pathof.macro");`;
  const top = program.node.body[0].start;
  const withExpression = (head, expression) =>
    place
      ? code.slice(0, top) + head + code.slice(top, place.node.start) + expression + code.slice(place.node.end)
      : `${code.slice(0, top)}${head}${code.slice(top)}\n;globalThis.use(${expression});`;

  const [call, result] = CALLS[random[4] % CALLS.length];
  return {
    filename: `case.${extension.startsWith("ts") ? extension : isModule ? "js" : "cjs"}`,
    withCall: withExpression(declaration, call(name)),
    withResult: withExpression("", result),
    isShadowed: name !== "pathof",
  };
}
