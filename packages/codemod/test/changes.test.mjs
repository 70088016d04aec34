// Both commands write through one layer. `eject` drives it here, as it needs no library's types.
import { chmodSync, linkSync, readdirSync, statSync, symlinkSync } from "node:fs";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { App, COMMAND, tsconfig } from "../../conformance/support/app.mjs";

const BEFORE = 'import { nameof } from "pathof.macro";\n// café\nexport const a = nameof(() => Math.PI);\n';
const AFTER = '// café\nexport const a = "PI";\n';
const CONFIG = { "tsconfig.json": tsconfig({ lib: ["es5"] }) };

const isWindows = process.platform === "win32";

const SAVED_AS = {
  "plain.ts": text => Buffer.from(text),
  "crlf.ts": text => Buffer.from(text.replaceAll("\n", "\r\n")),
  "mixed.ts": text => Buffer.from(text.replace("é\n", "é\r\n").trimEnd()),
  "mark.ts": text => Buffer.from(`\ufeff${text}`),
  "utf16le.ts": text => Buffer.from(`\ufeff${text}`, "utf16le"),
  "utf16be.ts": text => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  "with space/ü.ts": text => Buffer.from(text),
};

const SKIPPED = {
  "latin1.ts": ["encoding", Buffer.from(BEFORE, "latin1")],
  "unmarked-utf16.ts": ["encoding", Buffer.from(BEFORE.replace("é", "e"), "utf16le")],
  "syntax.ts": ["syntax", Buffer.from(`${BEFORE}if (`)],
};

describe("in a repository", () => {
  const edited = `${BEFORE}// edited\n`;
  let app, report;

  beforeAll(() => {
    app = new App({
      ...CONFIG,
      ...Object.fromEntries(Object.entries(SAVED_AS).map(([file, save]) => [file, save(BEFORE)])),
      ...Object.fromEntries(Object.entries(SKIPPED).map(([file, [, bytes]]) => [file, bytes])),
      ...Object.fromEntries(["edited.ts", "staged.ts", "hidden.ts"].map(file => [file, BEFORE])),
      ".gitignore": "node_modules\nbuild\n",
      "build/out.ts": BEFORE,
      "node_modules/library/index.ts": BEFORE,
    });
    chmodSync(app.path("plain.ts"), 0o755);
    // Windows lets few users link to a file.
    if (!isWindows) symlinkSync("node_modules/library/index.ts", app.path("link.ts"));
    symlinkSync(app.path("node_modules/library"), app.path("linked"), "junction");
    linkSync(app.path("node_modules/library/index.ts"), app.path("hard.ts"));
    app.commit().write({ "edited.ts": edited, "staged.ts": edited, "hidden.ts": edited, "new.ts": BEFORE });
    app.git("add", "staged.ts");
    app.git("update-index", "--assume-unchanged", "hidden.ts");
    report = app.report("eject");
  });
  afterAll(() => app.remove());

  test.each(Object.entries(SAVED_AS))("%s is written back as it was saved", (file, save) => {
    expect(app.bytes(file)).toEqual(save(AFTER));
  });

  test("a file keeps its mode, and no draft is left", () => {
    expect(statSync(app.path("plain.ts")).mode & 0o777).toBe(isWindows ? 0o666 : 0o755);
    expect(readdirSync(app.folder).filter(name => name.endsWith(".tmp"))).toEqual([]);
  });

  test.each(Object.entries(SKIPPED))("%s is skipped and named", (file, [reason, bytes]) => {
    expect(app.bytes(file)).toEqual(bytes);
    expect(report.skipped).toContainEqual(expect.objectContaining({ file, reason }));
  });

  test("node_modules is never written, even through a link, nor is what git ignores", () => {
    expect([app.read("node_modules/library/index.ts"), app.read("build/out.ts")]).toEqual([BEFORE, BEFORE]);
  });

  test("a hard link is parted from its other names, and the report says so", () => {
    expect(app.read("hard.ts")).toBe(AFTER);
    expect(report.warnings).toEqual([{ file: "hard.ts", text: expect.stringContaining("hard link") }]);
  });

  test("a diff of files outside the current folder is one that git applies", () => {
    const { stdout } = app.spawn(process.execPath, [COMMAND, "eject", "-n", "../new.ts"], { cwd: app.path("build") });
    expect(stdout).toContain("The diff names its files from .., so apply it there.");
    app.write({ "build/dry.patch": stdout });
    expect(app.git("apply", "--check", "--numstat", "build/dry.patch")).toMatch(/\tnew\.ts\n$/);
  });

  test("what git could not bring back is written only with --force", () => {
    const files = ["edited.ts", "hidden.ts", "new.ts", "staged.ts"];
    expect(report.status).toBe(1);
    expect(report.skipped.filter(({ file }) => files.includes(file))).toEqual(
      files.map(file => ({ file, reason: file === "new.ts" ? "not-in-git" : "uncommitted" })),
    );
    expect(files.map(file => app.read(file))).toEqual([edited, edited, BEFORE, edited]);
    expect(app.report("eject", "--force", ...files)).toMatchObject({ status: 0, sites: 4 });
    expect(app.read("hidden.ts")).toBe(`${AFTER}// edited\n`);
  });
});

test("outside git nothing is written, and the text says why", () => {
  const app = new App({ ...CONFIG, "a.ts": BEFORE });
  onTestFinished(() => app.remove());
  const { status, stdout } = app.run("eject");
  expect(stdout).toMatch(/not in git.*--force:\n {2}a\.ts\n\nEjected 0 calls in 0 files\. Skipped 1 file\.\n$/);
  expect([status, app.read("a.ts")]).toEqual([1, BEFORE]);
});
