import { parseSync } from "oxc-parser";
import { expect } from "vitest";
import { run } from "../engines/run.mjs";

const MODULES = { "./api": {} };
const WHOLE_SENTENCES = /^pathof: [a-z`].{20,}\. \[(PO\d+)\]$/;

export function expectValue(result, { value, literal, keepsName }, label) {
  expect(result.errors, label).toBeUndefined();
  if (!keepsName) expect(result.code, label).not.toMatch(/pathof|nameof|accessorof|conditionof/);
  expect(run(result.code, MODULES).r, `${label}\n${result.code}`).toStrictEqual(value);
  if (literal) expect(isOneLiteral(result.code), `${label} leaves more than a literal:\n${result.code}`).toBe(true);
}

export function expectErrors(result, { error, places, suggests, says }, label) {
  const found = result.errors?.map(({ message, line, column }) => ({
    code: WHOLE_SENTENCES.exec(message)?.[1],
    line,
    column,
  }));
  expect(found, `${label}\n${result.code}`).toStrictEqual(places.map((place, i) => ({ code: error[i], ...place })));
  if (suggests) expect(result.errors[0].message, label).toContain(`\`${suggests}\``);
  if (says) expect(result.errors[0].message, label).toContain(says);
}

function isOneLiteral(code) {
  const [statement, ...others] = parseSync("out.js", code, { preserveParens: false }).program.body.filter(
    ({ type }) => type !== "EmptyStatement",
  );
  return others.length === 0 && isLiteral(statement.declaration?.declarations[0].init ?? statement.expression.right);
}

function isLiteral(node) {
  if (node.type === "ArrayExpression") return node.elements.every(isLiteral);
  if (node.type === "ObjectExpression") return node.properties.every(({ value }) => isLiteral(value));
  if (node.type === "TemplateLiteral") return node.expressions.length === 0;
  return node.type === "Literal" && ["string", "number"].includes(typeof node.value);
}
