import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { createProject } from "@pathof/conformance/support/scratch-project.mjs";
import { services } from "./services.mjs";

// Rename must change every `target` in a case, and no `target` that is followed by `/* stays */`.
const mentionsOf = key => new RegExp(String.raw`\b${key}\b(?! /\* stays)`, "g");
const NESTED = "export interface Model { outer: { target: number } }";

const CALLS = {
  "a bound selector": "const at = pathof<Model>(); at(m => m.outer.target);",
  "a curried call": "pathof<Model>()(m => m.outer.target);",
  "a call with a witness": "pathof(model, m => m.outer.target);",
  "a call with a Ref": "pathof((m: Ref<Model>) => m.outer.target);",
  "a call with <Model>": "pathof<Model>(m => m.outer.target);",
  "each style": ["bracket", "quoted", "pointer", "keys"].map(s => `pathof.${s}(model, m => m.outer.target);`).join(""),
  "a nested selection": "pathof(model, m => [m.outer.target, { a: [m.outer.target] }]);",
  "a call with a letter case": 'pathof(model, m => m.outer.target, { case: "snake" });',
  "a key in brackets": 'pathof(model, m => m.outer["target"]);',
  "a named selector": "const pick = (m: Ref<Model>) => m.outer.target; pathof(pick);",
  "a generic model": "function f<T extends Model>() { pathof<T>()(m => m.outer.target); }",
  "a wrapped generic model": "function f<T extends Model>(w: Partial<T>) { pathof(w, m => m.outer.target); }",
  "a closure": "pathof(() => model.outer.target);",
  "a Mantine form":
    'declare const form: import("@mantine/form").UseFormReturnType<Model>; pathof(form, m => m.outer.target);',
  "a Conform form":
    'declare const form: import("@conform-to/react").FormMetadata<Pick<Model, "outer">>; pathof(form, m => m.outer.target);',
  nameof: "nameof(model, m => m.outer.target); nameof<Model>(m => m.outer.target); nameof(() => model.outer.target);",
  accessorof: "accessorof(model, m => m.outer.target); accessorof<Model>(m => m.outer.target);",
  conditionof: "conditionof(model, m => m.outer.target > 1); conditionof<Model>(m => m.outer.target > 1);",
};

const MODELS = {
  "a step in the middle": ["{ target: { inner: 1 } }", "m.target.inner"],
  "an optional, nullable member": ["{ a?: { target?: 1 | null } | null }", "m.a?.target"],
  "a member of an array's element": ["{ a: readonly { target: 1 }[] }", "m.a[0].target"],
  "a member of a tuple's element": ["{ a: [1, { target: 1 }] }", "m.a[1].target"],
  "a member of a record's value": ["{ a: Record<string, { target: 1 }> }", "m.a.any.target"],
  "a member beside an index signature": ["{ target: 1; [other: string]: 1 }", "m.target"],
  "a member of one arm of a union": ['{ a: { is: "x"; target: 1 } | { is: "y" } }', "m.a.target"],
  "a member of a list that may be empty": ["{ a: { target: 1 }[] | [] }", "m.a[0].target"],
  "a member that is added to a leaf": ["{ a: Date & { target: 1 } }", "m.a.target"],
  "a member of an intersection": ["{ target: 1 } & { other: 1 }", "m.target"],
  "a member of a recursive type": ["{ next?: Model; target: 1 }", "m.next.next.target"],
  "a member seen through Partial": ["Partial<{ target: 1 }>", "m.target"],
  "a getter of a class": ["Account; class Account { get target() { return 1; } }", "m.target"],
  "a member of a zod schema": [
    'z.infer<typeof schema>; import { z } from "zod"; const schema = z.object({ target: z.string() })',
    "m.target",
  ],
  "only the member that was asked for": [
    "{ a: { target: 1 }; b: { target /* stays */: 2 } }",
    "[m.a.target, m.b.target /* stays */]",
  ],
};

const ofSchema = (type, from, body) => `z.${type}<typeof schema>; import { z } from "${from}"; const schema = ${body}`;

const ONE_KEY = {
  "an interface": "Declared; interface Declared { target: 1 }",
  "an optional, nullable member": "{ target?: 1 | null } | undefined",
  "one arm of a union": '{ is: "x"; target: 1 } | { is: "y" }',
  "an intersection": "{ target: 1 } & { other: 1 }",
  "a record": "{ target: 1; [other: string]: 1 }",
  "a class": "Account; class Account { get target() { return 1; } }",
  ...Object.fromEntries(
    ["zod", "zod/v3"].flatMap(from => [
      [`the output of ${from}`, ofSchema("infer", from, "z.object({ target: z.string() })")],
      [`the input of ${from}`, ofSchema("input", from, 'z.object({ target: z.string().default("") }).refine(Boolean)')],
      [
        `an extended schema of ${from}`,
        ofSchema("input", from, "z.object({ target: z.string() }).extend({ b: z.any() })"),
      ],
    ]),
  ),
};
const ONE_KEY_USES = `
  const at = pathof<Model>();
  at.target; at["target"]; at(m => m.target);
  pathof.keys<Model>().target;
  pathof<import("pathof.macro").ModelOf<import("react-hook-form").Control<NonNullable<Model>>>>().target;
`;

const MEMBERS = [
  ...Object.entries(ONE_KEY).map(([name, type]) => ({
    name,
    model: `export type Model = ${type};`,
    use: ONE_KEY_USES,
  })),
  {
    name: "a generic model",
    model: "export interface Model { target: 1 }",
    use: "function f<T extends Model>() { pathof<T>().target; pathof<Partial<T>>().target; }",
  },
];

const CASES = [
  // A function has a `name` of its own, and so has a bound pathof.
  ...["target", "name"].flatMap(key => MEMBERS.map(one => ({ ...one, key, name: `at.${key} of ${one.name}` }))),
  ...Object.entries(CALLS).map(([name, use]) => ({ name, model: NESTED, use })),
  ...Object.entries(MODELS).map(([name, [type, path]]) => ({
    name,
    model: `export type Model = ${type};`,
    use: `pathof(model, m => ${path}); pathof<Model>(m => ${path});`,
  })),
  {
    name: "a member at the top of a wrapped generic model",
    model: "export interface Model { target: 1 }",
    use: "function f<T extends Model>(w: Readonly<T>) { pathof(w, m => m.target); }",
  },
].map(({ name, model, use, key = "target" }, n) => ({
  name,
  key,
  files: {
    [`model-${n}.ts`]: model.replaceAll("target", key),
    [`use-${n}.ts`]: `
      import { accessorof, conditionof, nameof, pathof, type Ref } from "pathof.macro";
      import type { Model } from "./model-${n}.js";
      declare const model: Model;
      ${use.replaceAll("target", key)}
    `,
  },
}));

const inOrder = places => places.toSorted((a, b) => a.file.localeCompare(b.file) || a.offset - b.offset);

describe.each(services)("$name", ({ open }) => {
  let project, service;

  beforeAll(async () => {
    project = createProject(Object.assign({}, ...CASES.map(({ files }) => files)), { lib: ["es2022", "dom"] });
    service = await open(project);
  });

  afterAll(async () => {
    await service.close();
    project.remove();
  });

  const targetsIn = ({ files, key }) =>
    Object.entries(files).flatMap(([name, text]) =>
      [...text.matchAll(mentionsOf(key))].map(({ index }) => ({ file: project.path(name), offset: index })),
    );

  test.each(CASES)("Go to Definition leads from $name to the model", async one => {
    const [declaration, ...selectors] = targetsIn(one);
    for (const selector of selectors) {
      // With <Model>, TypeScript 5.9 lists the one declaration twice.
      expect((await service.define(selector)).slice(0, 1)).toEqual([declaration]);
    }
  });

  test.each(CASES)("Rename reaches $name, from the model and from the selector", async one => {
    const places = targetsIn(one);
    expect(inOrder(await service.rename(places[0]))).toEqual(places);
    expect(inOrder(await service.rename(places.at(-1)))).toEqual(places);
  });
});
