// Every other line ends in CRLF, so whichever end a command prefers, some line beside each edit has the other one.
import { afterAll, beforeAll, expect, test } from "vitest";
import { App, code, tsconfig } from "../../support/app.mjs";

const FORM = code`
  import type { UseFormReturn } from "react-hook-form";
  import type { Lamp } from "../lamp";

  interface Room {
    lamp: Lamp;
  }

  export function dim(form: UseFormReturn<Room>, other: UseFormReturn<Lamp>) {
    other.watch("bulb.watts");
    form.register("lamp.bulb.watts", {
      min: 1,
      max: 100,
    });
    return form.formState;
  }
`;
const groups = ["react-hook-form", ":PATH:"];
const SETTINGS = {
  "none/package.json": {},
  "prettier/.prettierrc": {},
  "oxfmt/.oxfmtrc.json": {},
  "biome/biome.json": {
    formatter: { indentStyle: "space" },
    assist: { actions: { source: { organizeImports: { level: "on", options: { groups } } } } },
  },
};

const mixed = parity => FORM.split(/(?<=\n)/).map((line, i) => (i % 2 === parity ? line.replace("\n", "\r\n") : line));
const FILES = Object.keys(SETTINGS).flatMap(file =>
  [0, 1].map(parity => [file.replace(/\/.*/, `/${parity}.ts`), mixed(parity)]),
);

let app, converted, conversion, ejection;

beforeAll(() => {
  app = new App({
    ...SETTINGS,
    ...Object.fromEntries(FILES.map(([file, lines]) => [file, lines.join("")])),
    "tsconfig.json": tsconfig(),
    "lamp.ts": "export interface Lamp { bulb: { watts: number } }",
  }).install("prettier", "oxfmt", "@biomejs/biome");
  conversion = app.report("convert", "--force");
  converted = Object.fromEntries(FILES.map(([file]) => [file, app.read(file)]));
  ejection = app.report("eject", "--force");
});
afterAll(() => app.remove());

test("every site is converted and ejected", () => {
  for (const report of [conversion, ejection]) expect(report).toMatchObject({ sites: FILES.length * 2, notes: [] });
});

test.each(FILES)("in %s, a line that is not edited keeps its own end", (file, lines) => {
  // A formatter may indent the line.
  const unedited = lines.filter(line => /\w/.test(line) && !line.includes("watts")).map(line => line.trimStart());
  for (const text of [converted[file], app.read(file)]) {
    expect(text.split(/(?<=\n)/).map(line => line.trimStart())).toEqual(expect.arrayContaining(unedited));
  }
});
