import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { createProject } from "../../../conformance/support/scratch-project.mjs";
import { services } from "./services.mjs";

// Rename must change every `wanted` in a case, and no `wanted` that is followed by `/* stays */`.
const mentionsOf = key => new RegExp(String.raw`\b${key}\b(?! /\* stays)`, "g");
const NESTED = "export interface Model { outer: { wanted: number } }";

const CALLS = {
  "a bound selector": "const at = pathof<Model>(); at(m => m.outer.wanted);",
  "a curried call": "pathof<Model>()(m => m.outer.wanted);",
  "a call with a witness": "pathof(model, m => m.outer.wanted);",
  "a call with a Ref": "pathof((m: Ref<Model>) => m.outer.wanted);",
  "a call with <Model>": "pathof<Model>(m => m.outer.wanted);",
  "each style": ["bracket", "quoted", "pointer", "keys"].map(s => `pathof.${s}(model, m => m.outer.wanted);`).join(""),
  "a nested selection": "pathof(model, m => [m.outer.wanted, { a: [m.outer.wanted] }]);",
  "a call with a letter case": 'pathof(model, m => m.outer.wanted, { case: "snake" });',
  "a key in brackets": 'pathof(model, m => m.outer["wanted"]);',
  "a named selector": "const pick = (m: Ref<Model>) => m.outer.wanted; pathof(pick);",
  "a generic model": "function f<T extends Model>() { pathof<T>()(m => m.outer.wanted); }",
  "a wrapped generic model": "function f<T extends Model>(w: Partial<T>) { pathof(w, m => m.outer.wanted); }",
  "a closure": "pathof(() => model.outer.wanted);",
  "a Mantine form":
    'declare const form: import("@mantine/form").UseFormReturnType<Model>; pathof(form, m => m.outer.wanted);',
  "a Conform form":
    'declare const form: import("@conform-to/react").FormMetadata<Pick<Model, "outer">>; pathof(form, m => m.outer.wanted);',
  nameof: "nameof(model, m => m.outer.wanted); nameof<Model>(m => m.outer.wanted); nameof(() => model.outer.wanted);",
  accessorof: "accessorof(model, m => m.outer.wanted); accessorof<Model>(m => m.outer.wanted);",
  conditionof: "conditionof(model, m => m.outer.wanted > 1); conditionof<Model>(m => m.outer.wanted > 1);",
};

const MODELS = {
  "a step in the middle": ["{ wanted: { inner: 1 } }", "m.wanted.inner"],
  "an optional, nullable member": ["{ a?: { wanted?: 1 | null } | null }", "m.a?.wanted"],
  "a member of an array's element": ["{ a: readonly { wanted: 1 }[] }", "m.a[0].wanted"],
  "a member of a tuple's element": ["{ a: [1, { wanted: 1 }] }", "m.a[1].wanted"],
  "a member of a record's value": ["{ a: Record<string, { wanted: 1 }> }", "m.a.any.wanted"],
  "a member beside an index signature": ["{ wanted: 1; [other: string]: 1 }", "m.wanted"],
  "a member of one arm of a union": ['{ a: { is: "x"; wanted: 1 } | { is: "y" } }', "m.a.wanted"],
  "a member of a list that may be empty": ["{ a: { wanted: 1 }[] | [] }", "m.a[0].wanted"],
  "a member that is added to a leaf": ["{ a: Date & { wanted: 1 } }", "m.a.wanted"],
  "a member of an intersection": ["{ wanted: 1 } & { other: 1 }", "m.wanted"],
  "a member of a recursive type": ["{ next?: Model; wanted: 1 }", "m.next.next.wanted"],
  "a member seen through Partial": ["Partial<{ wanted: 1 }>", "m.wanted"],
  "a getter of a class": ["Account; class Account { get wanted() { return 1; } }", "m.wanted"],
  "a member of a zod schema": [
    'z.infer<typeof schema>; import { z } from "zod"; const schema = z.object({ wanted: z.string() })',
    "m.wanted",
  ],
  "only the member that was asked for": [
    "{ a: { wanted: 1 }; b: { wanted /* stays */: 2 } }",
    "[m.a.wanted, m.b.wanted /* stays */]",
  ],
};

const ofSchema = (type, from, body) => `z.${type}<typeof schema>; import { z } from "${from}"; const schema = ${body}`;

const ONE_KEY = {
  "an interface": "Declared; interface Declared { wanted: 1 }",
  "an optional, nullable member": "{ wanted?: 1 | null } | undefined",
  "one arm of a union": '{ is: "x"; wanted: 1 } | { is: "y" }',
  "an intersection": "{ wanted: 1 } & { other: 1 }",
  "a record": "{ wanted: 1; [other: string]: 1 }",
  "a class": "Account; class Account { get wanted() { return 1; } }",
  ...Object.fromEntries(
    ["zod", "zod/v3"].flatMap(from => [
      [`the output of ${from}`, ofSchema("infer", from, "z.object({ wanted: z.string() })")],
      [`the input of ${from}`, ofSchema("input", from, 'z.object({ wanted: z.string().default("") }).refine(Boolean)')],
      [
        `an extended schema of ${from}`,
        ofSchema("input", from, "z.object({ wanted: z.string() }).extend({ b: z.any() })"),
      ],
    ]),
  ),
};
const ONE_KEY_USES = `
  const at = pathof<Model>();
  at.wanted; at["wanted"]; at(m => m.wanted);
  pathof.keys<Model>().wanted;
  pathof<import("pathof.macro").ModelOf<import("react-hook-form").Control<NonNullable<Model>>>>().wanted;
`;

const MEMBERS = [
  ...Object.entries(ONE_KEY).map(([name, type]) => ({
    name,
    model: `export type Model = ${type};`,
    use: ONE_KEY_USES,
  })),
  {
    name: "a generic model",
    model: "export interface Model { wanted: 1 }",
    use: "function f<T extends Model>() { pathof<T>().wanted; pathof<Partial<T>>().wanted; }",
  },
];

const FLAT = "{ wanted: z.string() }";
const DEEP = "{ rows: z.array(z.object({ wanted: z.string() })).optional() }";
const REFINEMENTS = [
  ["zod", FLAT, "shape.wanted"],
  ["zod", FLAT, "_input.wanted"],
  ["zod", DEEP, "_input.rows?.[0].wanted"],
  ["zod", DEEP, "_zod.input.rows?.[0].wanted"],
  ["zod/v3", FLAT, "_input.wanted"],
  ["zod/v3", DEEP, "_input.rows?.[0].wanted"],
].map(([from, shape, chain]) => {
  const refine = `.refine(Boolean, { path: [nameof(() => schema.${chain})] })`;
  return {
    name: `schema.${chain} in a refinement of ${from}`,
    model: `import { nameof } from "pathof.macro";
      export type Model = ${ofSchema("input", from, `z.object(${shape})${refine}${refine}`)};`,
    use: "",
  };
});

const CASES = [
  ...REFINEMENTS,
  // A function has a `name` of its own, and so has a bound pathof.
  ...["wanted", "name"].flatMap(key => MEMBERS.map(one => ({ ...one, key, name: `at.${key} of ${one.name}` }))),
  // Twice, so that the Rename of one model's `call` would show if it reached the other's.
  ...[MEMBERS[0], MEMBERS.at(-1)].map(one => ({ ...one, key: "call", name: `at.call of ${one.name}` })),
  ...Object.entries(CALLS).map(([name, use]) => ({ name, model: NESTED, use })),
  ...Object.entries(MODELS).map(([name, [type, path]]) => ({
    name,
    model: `export type Model = ${type};`,
    use: `pathof(model, m => ${path}); pathof<Model>(m => ${path});`,
  })),
  {
    name: "a member at the top of a wrapped generic model",
    model: "export interface Model { wanted: 1 }",
    use: "function f<T extends Model>(w: Readonly<T>) { pathof(w, m => m.wanted); }",
  },
].map(({ name, model, use, key = "wanted" }, n) => ({
  name,
  key,
  files: {
    [`model-${n}.ts`]: model.replaceAll("wanted", key),
    [`use-${n}.ts`]: `
      import { accessorof, conditionof, nameof, pathof, type Ref } from "pathof.macro";
      import type { Model } from "./model-${n}.js";
      declare const model: Model;
      ${use.replaceAll("wanted", key)}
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

  const mentionsIn = ({ files, key }) =>
    Object.entries(files).flatMap(([name, text]) =>
      [...text.matchAll(mentionsOf(key))].map(({ index }) => ({ file: project.path(name), offset: index })),
    );

  test.each(CASES)("Go to Definition leads from $name to the model", async one => {
    const [declaration, ...selectors] = mentionsIn(one);
    for (const selector of selectors) {
      // With <Model>, TypeScript 5.9 lists the one declaration twice.
      expect((await service.define(selector)).slice(0, 1)).toEqual([declaration]);
    }
  });

  test.each(CASES)("Rename reaches $name, from the model and from the selector", async one => {
    const places = mentionsIn(one);
    expect(inOrder(await service.rename(places[0]))).toEqual(places);
    expect(inOrder(await service.rename(places.at(-1)))).toEqual(places);
  });
});
