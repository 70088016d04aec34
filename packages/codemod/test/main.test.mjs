// The command as a process: what becomes of the files when it is stopped, or nobody listens, or memory runs out.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { afterEach, beforeEach, expect, test } from "vitest";
import { App, COMMAND, tsconfig } from "../../conformance/support/app.mjs";

const BEFORE = 'import { nameof } from "pathof.macro";\nexport const a = nameof(() => Math.PI);\n';
const AFTER = 'export const a = "PI";\n';
const EJECT = [COMMAND, "eject", "--force"];
const hasSignals = process.platform !== "win32";

let app;
beforeEach(() => {
  const files = { "src/a.ts": BEFORE, "src/b.ts": BEFORE, "src/c.ts": BEFORE };
  app = new App({ "tsconfig.json": tsconfig({ lib: ["es5"] }), ...files }, ["pathof.macro"]);
});
afterEach(() => app.remove());

const texts = () =>
  readdirSync(app.path("src"))
    .filter(name => name.endsWith(".ts"))
    .map(name => app.read(`src/${name}`));

/** Sends the signal halfway through the second write, and gives it time to arrive. */
function ejectUntil(signal) {
  app.write({
    "stop.mjs": `import fs from "node:fs";
      import { syncBuiltinESMExports } from "node:module";
      const write = fs.writeFileSync;
      let writes = 0;
      fs.writeFileSync = (path, bytes) => {
        if (++writes === 2) {
          write(path, bytes.slice(0, 5));
          process.kill(process.pid, "${signal}");
          Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1000);
        }
        write(path, bytes);
      };
      syncBuiltinESMExports();`,
  });
  return app.spawn(process.execPath, ["--import", pathToFileURL(app.path("stop.mjs")).href, ...EJECT]).signal;
}

test("a run that is killed halfway through a write leaves each file whole", () => {
  ejectUntil("SIGKILL");
  expect(texts()).toEqual([AFTER, BEFORE, BEFORE]);
});

test.runIf(hasSignals)("Ctrl-C lets that write end, starts no other, and leaves no draft", () => {
  expect(ejectUntil("SIGINT")).toBe("SIGINT");
  expect(texts()).toEqual([AFTER, AFTER, BEFORE]);
  expect(readdirSync(app.path("src"))).toHaveLength(3);
});

test("closed pipes do not end the run", async () => {
  const child = spawn(process.execPath, EJECT, { cwd: app.folder });
  child.stdout.destroy();
  child.stderr.destroy();
  expect(await once(child, "exit")).toEqual([0, null]);
  expect(texts()).toEqual([AFTER, AFTER, AFTER]);
});

test("out of heap, it says what to set", () => {
  app.write({ "src/big.d.ts": `type Big = [${"{ a: 1 },".repeat(400_000)}];` });
  const { status, stderr } = app.spawn(process.execPath, EJECT, { env: { NODE_OPTIONS: "--max-old-space-size=64" } });
  expect(stderr).toMatch(/more memory.*\nSet NODE_OPTIONS=--max-old-space-size=4096, and run it again\.\n$/);
  expect([status, stderr.includes("GC")]).toEqual([2, false]);
});
