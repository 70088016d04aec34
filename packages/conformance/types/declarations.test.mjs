import { readFileSync } from "node:fs";
import { describe, expect, onTestFinished, test } from "vitest";
import { check, compilers } from "./compilers.mjs";
import { createProject } from "./scratch-project.mjs";

const LIBRARY = `
  import { accessorof, conditionof, pathof } from "pathof.macro";
  export interface User { address: { city: string } }
  export const city = pathof<User>()(u => u.address.city);
  export const nested = pathof<User>(u => [[u.address]]);
  export const accessor = accessorof<User>()(u => u.address.city);
  export const condition = conditionof<User>(u => u.address.city === "Oslo");
`;

describe.each(compilers)("$name", compiler => {
  test("a library can export what the calls give, with no DOM lib and no skipLibCheck", async () => {
    const project = createProject(
      { "library.ts": LIBRARY },
      { lib: ["es2015"], skipLibCheck: false, noEmit: false, declaration: true, emitDeclarationOnly: true },
    );
    onTestFinished(project.remove);

    expect((await check(compiler, project.tsconfig)).errors).toEqual([]);
    const emitted = readFileSync(project.path("library.d.ts"), "utf8");
    expect(emitted).toContain('city: "address.city"');
    expect(new Set(emitted.match(/import\(".*?"\)/g))).toEqual(new Set(['import("pathof.macro")']));
  });
});
