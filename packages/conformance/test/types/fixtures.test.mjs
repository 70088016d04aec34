// A fixture has to compile, but for the lines that end in `// error TS…`, each of which must give just that error.
// `// unchecked error TS…` applies only under noUncheckedIndexedAccess.
import { readdirSync, readFileSync } from "node:fs";
import { join, normalize } from "node:path";
import { fileURLToPath } from "node:url";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { check, compilers, legacy } from "../../support/compilers.mjs";
import { recipes } from "../../support/recipes.mjs";
import { createProject } from "../../support/scratch-project.mjs";

const FIXTURES = fileURLToPath(new URL("fixtures", import.meta.url));

const BEHAVIOURS = {
  "type-of-is-exact.ts": "typeOf rejects every type but the exact one",
  "call-shapes.ts": "each call shape gives a literal in each style, and <Model> a wide type",
  "styles.ts": "each style spells indexes, awkward keys and dynamic keys as the build does",
  "one-key.ts": "a member of a bound pathof is the path of that key, and a function's own members are not",
  "one-key-generics.ts": "a generic model has the one-key members that a selector could start with",
  "one-key-forms.tsx": "form libraries take a member without a cast and know its value",
  "long-paths.ts": "a path of any length is spelled in full",
  "selections.ts": "arrays and objects of members keep their shape",
  "letter-case.ts": "a letter case widens the paths and keeps the shape",
  "names.ts": "nameof gives the last key, and a string for a closure or a member",
  "refinements.ts": "a closure in a schema may name a key of that very schema",
  "type-names.ts": "nameof.type gives a string for any type",
  "closures.ts": "a closure gives one wide path in each style, and only in a direct call",
  "accessors.ts": "an accessor reads and writes the selected value, and admits when it may be absent",
  "stored-accessors.ts": "an accessor can be stored, extended and taken apart as an Accessor",
  "conditions.ts": "a condition's comparison is checked against the plain model",
  "models.ts": "optional members, lists, records, unions, classes and schemas can be entered",
  "empty-arms.ts": "an arm or a member that holds nothing takes nothing from the others",
  "union-arms.ts": "no arm of a union hides the members of another",
  "wrapped-generics.ts": "a type parameter keeps its members when it is wrapped",
  "extended-leaves.ts": "what is added to a leaf can be entered, and the leaf's own members cannot",
  "generics.ts": "a model or a key may be a type parameter",
  "leaves.ts": "a path ends at a primitive or a built-in value class",
  "indexed-access.ts": "indexing follows noUncheckedIndexedAccess and gives the same path either way",
  "wrappers.ts": "!, ?., as and satisfies never lead to a wrong type",
  "mistakes.ts": "a typo or a selector without a path gives one error",
  "advice.ts": "a bound selector that selects no member gives one error",
  "no-model.ts": "without a model there are no keys",
  "recursive-unions.ts": "a recursive union does not send the compiler too deep",
  "module-commonjs.cts": "CommonJS has the default export, and leaves added in either module system",
  "module-esm.mts": "an ES module has the default export, and the same Ref and leaves as CommonJS",
  "witnesses.ts": "a Formik or Final Form form stands for its values, and a lookalike for itself",
  "model-of.ts": "ModelOf finds the model in the type of a hook or a prop",
  "mantine.ts": "a Mantine form stands for its values, and takes the paths",
  "ant-design.ts": "an Ant Design form stands for its values, and takes the keys",
  "conform.ts": "a Conform form stands for its values as entered",
  "react-hook-form.tsx": "React Hook Form takes the paths without a cast and knows their values",
  "tanstack-form.tsx": "TanStack Form takes the paths without a cast and knows their values",
  "call-in-jsx-attribute.tsx": "a call in a JSX attribute is resolved in time to type the children",
};

// What docs/libraries.md says of the libraries' own types. They index as its recipes do, with no `!`.
const LIBRARIES = {
  "libraries/conform.ts": "Conform's own names carry the type of their value, and a path does not",
  "libraries/field-group.tsx": "a field group of TanStack Form takes a prefix and checks it",
  "libraries/field-names.tsx": "React Hook Form checks each name that a sub-form is handed",
  "libraries/forms.ts": "each form library takes the paths that its types know",
  "libraries/mongodb.ts": "MongoDB's strict types check the value at a path without an index",
  "libraries/table.ts": "TanStack Table takes a path without an index, and any accessor",
};
const SHARED = ["order.ts", "type-of.ts"];

const SETTINGS = [
  {
    name: "strict",
    tsconfig: "tsconfig.json",
    behaviours: { ...BEHAVIOURS, ...LIBRARIES },
    marker: /\/\/ error (TS\d+)$/,
  },
  {
    name: "noUncheckedIndexedAccess",
    tsconfig: "tsconfig.unchecked.json",
    behaviours: BEHAVIOURS,
    marker: /\/\/ (?:unchecked )?error (TS\d+)$/,
  },
];

const WRONG_PREFIXES = `
  declare const control: Control<Order>;
  // @ts-expect-error A parcel is no address.
  <AddressFields control={control} name={at(o => o.parcels[0])} />;
  // @ts-expect-error The address is in another form.
  <AddressFields control={control} name={pathof<{ home: Address }>().home} />;
`;

function markedErrors(file, marker) {
  return readFileSync(join(FIXTURES, file), "utf8")
    .split(/\r?\n/)
    .flatMap((text, index) => {
      const code = marker.exec(text)?.[1];
      return code ? [{ line: index + 1, code }] : [];
    });
}

test("every fixture is listed", () => {
  const present = readdirSync(FIXTURES, { recursive: true }).filter(file => /\.[cm]?tsx?$/.test(file));
  const listed = [...Object.keys(BEHAVIOURS), ...Object.keys(LIBRARIES), ...SHARED];
  expect(present.toSorted()).toEqual(listed.map(normalize).toSorted());
});

describe.each(compilers)("$name", compiler => {
  test("paths and unions are typed the same without strict", async () => {
    const tsconfig = join(FIXTURES, "tsconfig.loose.json");
    const { files } = JSON.parse(readFileSync(tsconfig, "utf8"));
    const { errors } = await check(compiler, tsconfig);
    expect(errors).toMatchObject(files.flatMap(file => markedErrors(file, SETTINGS[0].marker)));
  });

  test("in JavaScript, a pathof without a model takes any key", async () => {
    const source = `import { pathof } from "pathof.macro"; const at = pathof(); export const r = [at.a, at(o => o.a.b)];`;
    const project = createProject({ "a.js": source }, { checkJs: true, allowJs: true, lib: ["es2015"] });
    onTestFinished(project.remove);
    expect((await check(compiler, project.tsconfig)).errors).toEqual([]);
  });

  test("the recipe for a sub-form takes only a prefix that leads to its type", async () => {
    const project = createProject(
      { "recipe.tsx": recipes["With React Hook Form"].code + WRONG_PREFIXES },
      { jsx: "react-jsx", lib: ["es2023", "dom"] },
    );
    onTestFinished(project.remove);
    expect((await check(compiler, project.tsconfig)).errors).toEqual([]);
  });

  describe.each(SETTINGS)("$name", ({ tsconfig, behaviours, marker }) => {
    let errors;
    const errorsIn = name => errors.filter(({ file }) => file === join(FIXTURES, name));

    beforeAll(async () => {
      ({ errors } = await check(compiler, join(FIXTURES, tsconfig)));
    });

    test.each(Object.entries(behaviours))("%s: %s", file => {
      expect(errorsIn(file)).toMatchObject(markedErrors(file, marker));
    });

    test("nothing else has an error", () => {
      const expected = Object.keys(behaviours).flatMap(errorsIn);
      expect(errors.filter(error => !expected.includes(error))).toEqual([]);
    });

    test("the error for a selector that selects no member says what to write, and little else", () => {
      const messages = errorsIn("advice.ts").map(({ message }) => message.split("\n").slice(2));
      expect(messages).toEqual(Array(4).fill([expect.stringContaining("Select a member of the model, as in o =>")]));
    });

    test("the error for a key of a pathof that has no model says to name one", () => {
      const messages = errorsIn("no-model.ts").map(({ message }) => message);
      expect(messages).toEqual(Array(4).fill(expect.stringContaining("Name the model, as in pathof<Order>()")));
    });

    test("the error for a typo names the model's type and suggests the key", () => {
      expect(errorsIn("react-hook-form.tsx").find(({ code }) => code === "TS2551").message).toBe(
        `Property 'cityy' does not exist on type 'Ref<Address, ["shipping"]>'. Did you mean 'city'?`,
      );
    });
  });
});

test.each(legacy)(
  "$name gives paths their literal types too, but lets a function's members through",
  async compiler => {
    const fixtures = [
      ...SHARED,
      "call-shapes.ts",
      "styles.ts",
      "selections.ts",
      "closures.ts",
      "accessors.ts",
      "generics.ts",
    ];
    const members = `
    import { pathof } from "pathof.macro";
    const at = pathof<{ title: string; length?: number }>();
    export const paths: ["title", "length", "title"] = [at.title, at.length, at(o => o.title)];
    export const key: string = pathof<Record<string, 1>>()(o => o.any);
    export const notInModel: string = at.name;
    // @ts-expect-error
    export const absent: string = pathof<{ title: string }>().length;`;
    const project = createProject(
      {
        ...Object.fromEntries(fixtures.map(file => [file, readFileSync(join(FIXTURES, file), "utf8")])),
        "members.ts": members,
      },
      { module: "esnext", moduleResolution: "bundler", lib: ["es2022", "dom"] },
    );
    onTestFinished(project.remove);
    expect((await check(compiler, project.tsconfig)).errors).toMatchObject(
      fixtures.toSorted().flatMap(file => markedErrors(file, SETTINGS[0].marker)),
    );
  },
);
