import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { COMPILER_OPTIONS, countPaths, declareModel, DEPTH, nthPath, WIDTHS, WITH_FORM } from "./typed-model";

const USES = 200;
const COMPILERS = ["typescript-oldest", "typescript"];
const TIME_LIMIT_MS = 60_000;

export type Approach =
  | "plain strings"
  | "pathof"
  | "React Hook Form's Path"
  | "strings under register"
  | "a witness under register"
  | "one key, as a member"
  | "one key, by a selector";

export type Outcome = { instantiations: number; checkMs: number } | { failure: string };

export type TypecheckRow = Outcome & {
  /** The version of TypeScript. */
  compiler: string;
  model: string;
  /** How many paths the model has, to objects and to leaves. */
  paths: number;
  uses: number;
  depth: number;
  approach: Approach;
};

interface Model {
  /** Declares `Level0`. */
  declaration: string;
  paths: number;
  depth: number;
  nthPath: (n: number) => string;
}

const nested = (width: number): Model => ({
  declaration: declareModel(width),
  paths: countPaths(width),
  depth: DEPTH,
  nthPath: n => nthPath(n, width),
});

const MODELS = {
  small: nested(WIDTHS.small),
  large: nested(WIDTHS.large),
  flat: {
    declaration: `interface Level0 { ${Array.from({ length: USES }, (_, n) => `key${n}: string;`).join(" ")} }`,
    paths: USES,
    depth: 1,
    nthPath: n => `key${n}`,
  },
} satisfies Record<string, Model>;

const BOUND =
  'import { pathof } from "pathof.macro";\ndeclare function use(path: string): void;\nconst at = pathof<Level0>();';

const APPROACHES: Record<Approach, { header: string; use: (path: string) => string; models: (keyof typeof MODELS)[] }> =
  {
    "plain strings": {
      header: "declare function use(path: string): void;",
      use: path => `use("${path}");`,
      models: ["small", "large"],
    },
    pathof: { header: BOUND, use: path => `use(at(m => m.${path}));`, models: ["small", "large"] },
    "React Hook Form's Path": {
      header: 'import type { Path } from "react-hook-form";\ndeclare function use(path: Path<Level0>): void;',
      use: path => `use("${path}");`,
      models: ["small", "large"],
    },
    // On the large model these two would only repeat the failure of Path.
    "strings under register": { header: WITH_FORM, use: path => `form.register("${path}");`, models: ["small"] },
    "a witness under register": {
      header: `import { pathof } from "pathof.macro";\n${WITH_FORM}`,
      use: path => `form.register(pathof(form, m => m.${path}));`,
      models: ["small"],
    },
    "one key, as a member": { header: BOUND, use: key => `use(at.${key});`, models: ["flat"] },
    "one key, by a selector": { header: BOUND, use: key => `use(at(m => m.${key}));`, models: ["flat"] },
  };

/**
 * Type-checks the same uses of a small, a very large and a flat model with each approach, on each compiler.
 * The check time is the median of `runs`. Packages are resolved from the working directory.
 */
export function measureTypecheck(runs = 3): TypecheckRow[] {
  mkdirSync(".scratch", { recursive: true });
  const project = mkdtempSync(resolve(".scratch", "typecheck-"));
  const rows: TypecheckRow[] = [];
  try {
    writeTsconfig(project);
    for (const { version, bin } of COMPILERS.map(locateCompiler)) {
      for (const [name, model] of Object.entries(MODELS)) {
        for (const approach of Object.keys(APPROACHES) as Approach[]) {
          if (!APPROACHES[approach].models.some(listed => listed === name)) continue;
          writeFileSync(join(project, "uses.ts"), generateModule(approach, model));
          const outcome = checkRepeatedly(bin, project, runs);
          const { paths, depth } = model;
          rows.push({ compiler: version, model: name, paths, uses: USES, depth, approach, ...outcome });
        }
      }
    }
  } finally {
    rmSync(project, { recursive: true });
  }
  return rows;
}

function locateCompiler(name: string): { version: string; bin: string } {
  const manifest = createRequire(resolve("package.json")).resolve(`${name}/package.json`);
  const { version, bin } = JSON.parse(readFileSync(manifest, "utf8"));
  return { version, bin: join(dirname(manifest), bin.tsc) };
}

function writeTsconfig(project: string): void {
  writeFileSync(
    join(project, "tsconfig.json"),
    JSON.stringify({ compilerOptions: COMPILER_OPTIONS, files: ["uses.ts"] }),
  );
}

function generateModule(approach: Approach, model: Model): string {
  const { header, use } = APPROACHES[approach];
  const uses = Array.from({ length: USES }, (_, n) => use(model.nthPath(n)));
  return [header, model.declaration, ...uses].join("\n");
}

function checkRepeatedly(bin: string, project: string, runs: number): Outcome {
  const measured = [];
  do {
    const outcome = check(bin, project);
    if ("failure" in outcome) return outcome;
    measured.push(outcome);
  } while (measured.length < runs);
  return measured.toSorted((a, b) => a.checkMs - b.checkMs)[measured.length >> 1]!;
}

function check(bin: string, project: string): Outcome {
  const args = [bin, "--project", project, "--extendedDiagnostics", "--pretty", "false"];
  const { stdout, stderr, status, error } = spawnSync(process.execPath, args, {
    encoding: "utf8",
    timeout: TIME_LIMIT_MS,
  });
  if (error) return { failure: error.message };
  if (status !== 0) return { failure: /error (TS\d+: .*)/.exec(stdout)?.[1] ?? `tsc crashed: ${stderr.slice(0, 200)}` };
  return { instantiations: figure(stdout, "Instantiations"), checkMs: Math.round(figure(stdout, "Check time") * 1000) };
}

function figure(report: string, label: string): number {
  const match = new RegExp(`^${label}:\\s+([\\d.]+)`, "m").exec(report);
  if (!match) throw new Error(`tsc did not report "${label}":\n${report}`);
  return Number(match[1]);
}
