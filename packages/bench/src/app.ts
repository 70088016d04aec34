import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { form, type Spelling, strings } from "./sources";

const MODULES = 1000;
const ONE_IN = 10;
export const SPELLED_MODULES = MODULES / ONE_IN;

/** Writes an app of 1,000 components with five static paths each. One in ten has them in the given spelling. */
export function writeApp(name: string, spelling: Spelling, files: Record<string, string>): string {
  const names = Array.from({ length: MODULES }, (_, n) => `Form${n}`);
  return writeFiles(name, {
    ...Object.fromEntries(
      names.map((each, n) => [`forms/${each}.tsx`, form(n % ONE_IN === 0 ? spelling : strings, each, 5, false)]),
    ),
    "forms/index.tsx": `"use client";
${names.map(each => `import { ${each} } from "./${each}";`).join("\n")}
export function Forms() {
  return [${names}].map((Form, i) => <Form key={i} i={i} errors={[]} hints={[]} register={name => ({ name })} />);
}`,
    ...files,
  });
}

/** Gives the folder, which holds nothing else. */
export function writeFiles(name: string, files: Record<string, string>): string {
  const root = resolve(".scratch", name);
  rmSync(root, { recursive: true, force: true });
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
  return root;
}
