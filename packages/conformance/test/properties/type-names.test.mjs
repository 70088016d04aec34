// `nameof.type` reads its type from the text, with a tokenizer of its own. TypeScript's parser is the judge of that.
import * as fc from "fast-check";
import ts from "typescript-oldest";
import { expect, test } from "vitest";
import { engines, run } from "../../engines/index.mjs";
import { rounds } from "../../support/rounds.mjs";

const gap = fc.constantFrom("", "", "", " ", "\n", "/* > */", "/*/<*/", " // '>\n");
const name = fc.constantFrom("Order", "$_1", "名前", "type", "Shop.Order", "A . B.of");
const atom = fc.oneof(
  { weight: 3, arbitrary: name },
  fc.constantFrom("string", "null", "undefined", "never", "true", "-1", "1n", '">"', "'\\'<'", "typeof a", "{}"),
);

/** Each _ is a type, and each space a gap. */
const COMPOUNDS = [
  "( _ )",
  "Page< _ >",
  "Shop. Page< _ , _ >",
  "Page< ( a: _ ) => _ >",
  "Page< <T>( ) => _ >",
  "Page< { a?: _ ; '}': _ } >",
  "Page< `>${ _ }<` >",
  "( _ ) | Order",
  "Order & ( _ )",
  "( _ )[ ]",
  "( _ )[ 'a' ]",
  "[ _ ]",
  "( ) => _",
  "keyof( _ )",
  "Order\textends\tA ? _ : _",
];

const { type: anyType } = fc.letrec(tie => ({
  type: fc.oneof({ maxDepth: 3 }, atom, {
    weight: 3,
    arbitrary: fc
      .tuple(fc.constantFrom(...COMPOUNDS), tie("type"), tie("type"), fc.array(gap, { minLength: 9, maxLength: 9 }))
      .map(([compound, first, second, gaps]) => {
        const parts = { _: [first, second].values(), " ": gaps.values() };
        // Babel reads `<<` as one token wherever it stands.
        return compound.replace(/[_ ]/g, mark => parts[mark].next().value).replaceAll("<<", "< <");
      }),
  }),
}));

function nameByTypeScript(text) {
  const file = ts.createSourceFile("type.ts", `type T = ${text}`, ts.ScriptTarget.Latest, true);
  let { type } = file.statements[0];
  while (ts.isParenthesizedTypeNode(type)) type = type.type;
  if (ts.isTypeReferenceNode(type)) return (type.typeName.right ?? type.typeName).text;
  return ts.isToken(type) || type.getText() === "null" ? type.getText() : undefined;
}

test("every engine names a type as TypeScript's parser does, or refuses it", { timeout: 0 }, async () => {
  const seen = { named: 0, refused: 0 };
  const property = fc.asyncProperty(gap, anyType, async (before, type) => {
    const expected = nameByTypeScript(type);
    seen[expected ? "named" : "refused"]++;
    const source = `import { nameof } from "pathof.macro";\nexport const r = nameof.type<${before}${type}>()`;
    for (const engine of engines) {
      const { code, errors } = await engine.compile(source, "case.ts");
      const found = errors ? errors.map(({ message }) => message.slice(-7)).join() : run(code).r;
      expect(found, engine.name).toBe(expected ?? "[PO608]");
    }
  });
  await fc.assert(property, rounds(60));
  expect(Math.min(seen.named, seen.refused)).toBeGreaterThan(10);
});
