// The oracle is ts-nameof's own macro, run on the file as it was.
import { transformSync } from "@babel/core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { run } from "../../../conformance/engines/run.mjs";
import { App, code, tsconfig } from "../../../conformance/support/app.mjs";
import { scratch } from "../../../conformance/engines/scratch.mjs";

const CONVERTED = [
  ["nameof(count)", "nameof(() => count)"],
  ["nameof(user.address!.city)", "nameof(() => user.address!.city)"],
  ["user.address && nameof(user.address.city)", "user.address && nameof(() => user.address?.city)"],
  ['nameof(user["a.b"])', 'nameof(() => user["a.b"])'],
  ["nameof<User>(u => u.address!.city)", "nameof<User>(u => u.address!.city)"],
  ["nameof((u: User) => u.items)", "nameof<User>((u) => u.items)"],
  ["nameof<User>()", "nameof.type<User>()"],
  ["nameof<Shapes.Box<User>>()", "nameof.type<Shapes.Box<User>>()"],
  ["nameof.full(user.id)", "pathof(() => user.id)"],
  ["nameof.full(user.items[0].name)", "pathof.bracket(() => user.items[0].name)"],
  ["nameof.full(user.items[nameof.interpolate(count)])", "pathof.bracket(() => user.items[count])"],
  ["nameof.full(user.items[0].name, 1)", "pathof.bracket(user, o => o.items[0].name)"],
  ["nameof.full(user.items[0].name, -1)", "pathof.bracket(user.items[0], o => o.name)"],
  ["nameof.full<User>(u => u.items[0].name)", "pathof.bracket<User>(u => u.items[0].name)"],
  ["nameof.full<User>(u => u.items[nameof.interpolate(count + 1)])", "pathof.bracket<User>(u => u.items[count + 1])"],
  ['nameof.full<User>(u => u["a.b"])', 'pathof.quoted<User>(u => u["a.b"])'],
  ["nameof.split<User>(u => u.address!.city)", "pathof.keys<User>(u => u.address!.city) as string[]"],
  ["nameof.split(user.id).join()", "pathof.keys(() => user.id).join()"],
  ["nameof.toArray<User>(u => [u.id, u.items])", "nameof<User>(u => [u.id, u.items])"],
  ["nameof.toArray(count, user.id)", "[nameof(() => count), nameof(() => user.id)]"],
];

const LEFT = [
  "nameof.full(user.items[count])",
  'nameof.full(user["id"])',
  'nameof.full(user[nameof.interpolate("id" as const)])',
  "nameof.full<Shapes.Box<User>>()",
  "nameof.full<User>(u => u.items[0].name, 1)",
];

const IMPORT = 'import nameof from "ts-nameof.macro";\n';
const DECLARATIONS = code`
  interface User { id: number; "a.b": string; address?: { city: string }; items: { name: string }[] }
  declare namespace Shapes { interface Box<T> { content: T } }
  const user: User = { id: 1, "a.b": "", address: { city: "" }, items: [] };
  let count = 2;
`;
const fileOf = (head, calls) =>
  `${head}${DECLARATIONS}export const r: (string | string[] | undefined)[] = [\n${calls.join(",\n")}\n];\n`;

const MEMBERS = code`
  export class Note {
    title = "";
    private secret = 1;
    names = [nameof(this.secret), nameof.full(this.title, 1), nameof.full(this.title), nameof<Note>(n => n.secret)];
  }
`;
const OWN = "const nameof = (value: unknown) => String(value);\nexport const r = nameof(1);\n";

const SCRIPT = "const userKey = nameof<{ name: string }>(u => u.name);\n";

const FILES = {
  "macro.ts": fileOf(
    IMPORT,
    CONVERTED.map(([before]) => before),
  ),
  "partly.ts": fileOf(IMPORT, ["nameof(count)", ...LEFT]),
  "global.ts": MEMBERS,
  "own.ts": OWN,
  "script.ts": SCRIPT,
};

function valueOf(text) {
  const options = { filename: "file.ts", cwd: scratch, configFile: false, babelrc: false };
  const plugins = ["babel-plugin-macros"];
  return run(transformSync(text, { ...options, plugins, presets: ["@babel/preset-typescript"] }).code).r;
}

let app, report;

beforeAll(() => {
  const files = { "tsconfig.json": tsconfig({ types: ["ts-nameof"], moduleDetection: "legacy" }), ...FILES };
  app = new App(files, ["pathof.macro", "ts-nameof.macro", "@types/ts-nameof"]);
  report = app.report("convert", "--force");
});
afterAll(() => app.remove());

test("each call becomes its equal, and the import is replaced", () => {
  const head = 'import { nameof, pathof } from "pathof.macro";\n';
  expect(app.read("macro.ts")).toBe(
    fileOf(
      head,
      CONVERTED.map(([, after]) => after),
    ),
  );
});

test.each(["macro.ts", "partly.ts"])("%s has the values that ts-nameof gave it, and type-checks", file => {
  expect(app.read(file)).not.toBe(FILES[file]);
  expect(valueOf(app.read(file))).toEqual(valueOf(FILES[file]));
  expect(app.typeErrors()).toEqual([]);
});

test("a call with no equal is reported, and keeps ts-nameof under its name", () => {
  const left = report.left.filter(({ file }) => file === "partly.ts");
  expect(left.map(({ reason, text }) => [reason, text])).toEqual(LEFT.map(text => ["nameof", text]));
  expect(app.read("partly.ts")).toContain(IMPORT);
  expect(app.read("partly.ts")).toContain("nameOf(() => count)");
});

test("the global of ts-nameof's compiler plugins is converted, and an app's own function is not", () => {
  expect(app.read("global.ts")).toContain(
    "[nameOf(() => this.secret), pathof(() => this.title), nameof.full(this.title), nameof<Note>(n => n.secret)]",
  );
  expect(app.read("own.ts")).toBe(OWN);
});

test("a script stays one, so that its names stay global", () => {
  expect(app.read("script.ts")).toBe(SCRIPT);
  expect(report.left.filter(({ file }) => file === "script.ts")).toMatchObject([{ reason: "script" }]);
});
