// What Windows does differently, with its paths and a stand-in for its disk.
import { afterEach, expect, test, vi } from "vitest";
import { gitStates } from "../../src/files/git";
import { isInside, shownPath } from "../../src/files/paths";
import { replaceFile } from "../../src/files/replace";
import { diffFolder, diffOf } from "../../src/report/diff";

const { renameSync } = vi.hoisted(() => ({ renameSync: vi.fn() }));

vi.mock(import("node:path"), async original => (await original()).win32);
vi.mock(import("node:fs"), () => ({
  existsSync: path => path === "C:\\.git",
  // S: is what `subst` made of C:\work.
  realpathSync: { native: path => path.replace("S:\\", "C:\\work\\") },
  constants: {},
  statSync: () => ({}),
  renameSync,
  ...Object.fromEntries(["access", "writeFile", "chown", "chmod", "rm"].map(name => [`${name}Sync`, () => {}])),
}));
vi.mock(import("node:child_process"), () => ({
  spawnSync: (_, args) => ({ status: 0, stdout: args.includes("status") ? " M b.ts\0" : "H src/a.ts\0H b.ts\0" }),
}));

afterEach(() => {
  vi.restoreAllMocks();
  renameSync.mockReset();
});

test("a repository may be at a drive's root", () => {
  expect([...gitStates(["C:/src/a.ts", "C:/b.ts"]).values()]).toEqual(["committed", "uncommitted"]);
});

test("a drive's root holds its files, and not itself", () => {
  expect(["C:/a.ts", "C:/"].map(path => isInside("C:/", path))).toEqual([true, false]);
});

test("a path is shown, and a diff names it, with no drive, where the current folder has another name", () => {
  vi.spyOn(process, "cwd").mockReturnValue("S:\\app");
  const path = "C:/work/app/src/a.ts";
  expect(shownPath(path)).toBe("src/a.ts");
  expect(diffOf(path, diffFolder([path]), "a\n", "b\n")).toMatch(/^--- a\/src\/a\.ts\n\+\+\+ b\/src\/a\.ts\n/);
});

test.each([
  ["win32", "EPERM", 3],
  ["win32", "ENOSPC", 1],
  ["linux", "EPERM", 1],
])("on %s, a rename that twice fails with %s is tried %i times", (platform, code, tries) => {
  vi.spyOn(process, "platform", "get").mockReturnValue(platform);
  const fail = () => {
    throw Object.assign(new Error(code), { code });
  };
  renameSync.mockImplementationOnce(fail).mockImplementationOnce(fail);
  let outcome = "written";
  try {
    replaceFile("C:/a.ts", Buffer.alloc(0));
  } catch (error) {
    outcome = error.code;
  }
  expect([renameSync.mock.calls.length, outcome]).toEqual([tries, tries > 1 ? "written" : code]);
});
