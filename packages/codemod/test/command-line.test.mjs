import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { App, COMMAND, tsconfig } from "../../conformance/support/app.mjs";

const app = new App(
  {
    "bare/a.ts": "",
    "uninstalled/tsconfig.json": tsconfig(),
    "uninstalled/a.ts": "",
    "broken/tsconfig.json": '{\n"extends": "@acme/config" }',
    "node_modules/library/index.ts": "",
  },
  [],
);
afterAll(() => app.remove());

test("--help names every command and option, and --version the version", () => {
  const { status, stdout } = app.run("convert", "--help");
  expect(status).toBe(0);
  for (const word of ["convert", "check", "eject", "--project", "--dry-run", "--json", "--force", "--schemas"])
    expect(stdout).toContain(word);
  const { version } = JSON.parse(readFileSync(join(COMMAND, "../../package.json"), "utf8"));
  expect(app.run("-v")).toMatchObject({ status: 0, stdout: `${version}\n` });
});

test.each([
  ["", /Name a command.*--help/],
  ["revert", /no command "revert"/],
  ["convert --dry", /Unknown option '--dry'.*--help/],
  ["convert --project", /--project.*missing/],
  ["eject --schemas", /option of convert/],
  ["check --force", /only --project and --json/],
  ["check bare", /no tsconfig\.json here or above, and check/],
  ["convert nowhere", /no file or folder nowhere/],
  ["eject node_modules/library --force", /in node_modules/],
  ["convert bare", /no tsconfig\.json here or above.*\n.*--project/],
  ["eject --project bare", /no tsconfig at bare/],
  ["convert broken", /broken\/tsconfig\.json:2: .*@acme\/config.*\nInstall/],
  ["convert uninstalled", /pathof\.macro cannot be imported.*\nInstall it/],
])("`%s` exits with 2, and says what to do", (args, message) => {
  const { status, stdout, stderr } = app.run(...args.split(" ").filter(Boolean));
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
});
