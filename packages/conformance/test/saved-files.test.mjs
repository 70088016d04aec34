import { describe, test } from "vitest";
import { fails, gives } from "../cases/case.mjs";
import { engines } from "../engines/index.mjs";
import { expectErrors, expectValue } from "./expectations.mjs";

const source = key =>
  `import { pathof, nameof } from "pathof.macro";\nenum E { A }\nconst n = 1;\nexport const r = [nameof(() => // E.B\nE.A),\n  pathof(s => s.a[n][${key}][\`x\ny\`])];\n`;

const savings = {
  "a byte-order mark": code => `\ufeff${code}`,
  CRLF: code => code.replaceAll("\n", "\r\n"),
  "a shebang": code => `#!/usr/bin/env node\n${code}`,
  "accents and emoji": code => `// é 😀\n${code.replace("  pathof(", "  /* é 😀 名 */ pathof(")}`,
  "no last newline": code => code.trimEnd(),
  "all but the shebang at once": code =>
    `\ufeff// é 😀\n${code.replace("  pathof(", "  /* 😀 */ pathof(")}`.replaceAll("\n", "\r\n"),
};

describe.each(Object.entries(savings))("a file with %s", (name, save) => {
  test.each(engines)("gives the same path and the same error in $name", async engine => {
    const good = gives(name, save(source('"é"')), ["A", "a.1.é.x\ny"]);
    const result = await engine.compile(good.code, "case.ts");
    expectValue({ ...result, code: result.code?.replace(/^#!.*/, "") }, good, engine.name);

    const bad = fails(name, save(source('«"é.é"')), "PO401");
    expectErrors(await engine.compile(bad.code, "case.ts"), bad, engine.name);
  });
});
