import { readFileSync } from "node:fs";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { check, compilers } from "../../conformance/support/compilers.mjs";
import { createProject } from "../../conformance/support/scratch-project.mjs";

const LIBRARY = `
  import { accessorof, conditionof, pathof } from "pathof.macro";
  export interface User { address: { city: string } }
  export const city = pathof<User>()(u => u.address.city);
  export const nested = pathof<User>(u => [[u.address]]);
  export const accessor = accessorof<User>()(u => u.address.city);
  export const condition = conditionof<User>(u => u.address.city === "Oslo");
`;

const SELF_CONTAINED = `
  import { accessorof, conditionof, pathof } from "pathof.macro";
  export interface User { id: number; address?: { city: string } }
  const access = accessorof<User>();
  export const path = pathof<User>()(u => u.address.city);
  const at = pathof<User>();
  export const keys = [at.id, at.address];
  export const city = access(u => u.address.city);
  export const columns = [access(u => u.id), accessorof<User>(u => u.id), accessorof<User, number>(u => u.id)];
  export const condition = conditionof<User>(u => u.id > 1);
`;

const CONSUMER = `
  import { city, condition, path } from "./library.js";
  export const paths: "address.city"[] = [path, city.path];
  export const read: string | undefined = city.get({ id: 1 });
  // @ts-expect-error The address may be missing.
  export const certain: string = city.get({ id: 1 });
  export const filter: { path: string; operator: string } = condition;
`;

const OPTIONS = { lib: ["es2015"], skipLibCheck: false, skipDefaultLibCheck: true };

describe.each(compilers)("$name", compiler => {
  let libraries, errors;
  const declarationsOf = name => readFileSync(libraries.path(`${name}.d.ts`), "utf8");

  beforeAll(async () => {
    libraries = createProject(
      { "library.ts": LIBRARY, "self-contained.ts": SELF_CONTAINED },
      { ...OPTIONS, noEmit: false, declaration: true, emitDeclarationOnly: true },
    );
    ({ errors } = await check(compiler, libraries.tsconfig));
  });

  afterAll(() => libraries.remove());

  test("a library can export what the calls give, with no DOM lib and no skipLibCheck", () => {
    expect(errors).toEqual([]);
    const emitted = declarationsOf("library");
    expect(emitted).toContain('city: "address.city"');
    expect(new Set(emitted.match(/import\(".*?"\)/g))).toEqual(new Set(['import("pathof.macro")']));
  });

  test("whoever uses a library's paths, accessors and conditions needs no pathof.macro", async () => {
    const emitted = declarationsOf("self-contained");
    expect(emitted).not.toContain("import");

    const project = createProject({ "library.d.ts": emitted, "consumer.ts": CONSUMER }, OPTIONS);
    onTestFinished(project.remove);
    expect((await check(compiler, project.tsconfig)).errors).toEqual([]);
  });
});
