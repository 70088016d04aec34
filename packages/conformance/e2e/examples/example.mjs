// A test works on a copy of an example, so that an interrupted run leaves the tracked files alone.
import { spawn } from "node:child_process";
import { once } from "node:events";
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { basename, delimiter, dirname, join } from "node:path";
import { stripVTControlCharacters } from "node:util";

export const repository = join(import.meta.dirname, "../../../..");
// Turbopack follows links only inside the repository. At its top, no other package's dependencies are in reach.
const copies = join(repository, ".scratch/examples");
const GENERATED = /^(?:node_modules|dist|\.next|\.swc|next-env\.d\.ts|.*\.tsbuildinfo)$/;

export function copyExample(name) {
  const original = join(repository, "examples", name);
  mkdirSync(copies, { recursive: true });
  const folder = mkdtempSync(join(copies, "app-"));
  cpSync(original, folder, { recursive: true, filter: path => !GENERATED.test(basename(path)) });
  const { dependencies, devDependencies } = manifestOf(original);
  link(original, folder, [".bin", ...Object.keys({ ...dependencies, ...devDependencies })]);
  const stops = [];
  const logs = [];

  return {
    folder,

    edit(file, before, after) {
      const text = readFileSync(join(folder, file), "utf8");
      if (!text.includes(before)) throw new Error(`${file} does not contain ${before}`);
      writeFileSync(
        join(folder, file),
        text.replace(before, () => after),
      );
    },

    write(file, text) {
      mkdirSync(dirname(join(folder, file)), { recursive: true });
      writeFileSync(join(folder, file), text);
    },

    /** Adds packages that the tests depend on, and the example does not. */
    install(...names) {
      link(join(repository, "packages/conformance"), folder, names);
    },

    /** Runs a script of package.json to its end. */
    async run(script, ...args) {
      const { child, output } = startScript(folder, script, args);
      const [status] = await once(child, "close");
      return { status, output: output() };
    },

    /** Starts a script of package.json, and gives the address that it prints. */
    serve(script, ...args) {
      const { child, output } = startScript(folder, script, args);
      const closed = once(child, "close");
      logs.push(output);
      stops.push(() => {
        child.kill();
        return closed;
      });
      return new Promise((resolve, reject) => {
        const findAddress = () => {
          const address = /http:\/\/127\.0\.0\.1:\d+(?=\D)/.exec(output());
          if (address) resolve(address[0]);
        };
        child.stdout.on("data", findAddress);
        child.stderr.on("data", findAddress);
        closed.then(() => reject(new Error(`"${script}" ended before it printed an address:\n${output()}`)), reject);
      });
    },

    /** What the servers have printed so far. */
    log: () => logs.map(output => output()).join(""),

    async remove() {
      await Promise.all(stops.map(stop => stop()));
      rmSync(folder, { recursive: true, maxRetries: 3 });
    },
  };
}

/** The text of each file that is not generated, by its path. */
export function sourcesIn(folder, prefix = "") {
  const entries = readdirSync(join(folder, prefix), { withFileTypes: true }).filter(
    ({ name }) => !GENERATED.test(name),
  );
  return Object.fromEntries(
    entries.flatMap(entry => {
      const path = join(prefix, entry.name);
      return entry.isDirectory()
        ? Object.entries(sourcesIn(folder, path))
        : [[path, readFileSync(join(folder, path), "utf8")]];
    }),
  );
}

/** One link for each package, so that the caches that tools keep in node_modules stay in the copy. */
function link(from, to, names) {
  for (const name of names) {
    const path = join(to, "node_modules", name);
    mkdirSync(dirname(path), { recursive: true });
    symlinkSync(realpathSync(join(from, "node_modules", name)), path, "junction");
  }
}

function manifestOf(folder) {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
}

/** Without a package manager in between, the child is the tool itself, and a signal reaches it. */
function startScript(folder, script, args) {
  const [command, ...ownArgs] = manifestOf(folder).scripts[script].split(" ");
  const child = spawn(command, [...ownArgs, ...args], {
    cwd: folder,
    stdio: ["ignore", "pipe", "pipe"],
    env: {
      ...process.env,
      // Vitest sets "test", with which Vite would bundle React's development build.
      NODE_ENV: undefined,
      NEXT_TELEMETRY_DISABLED: "1",
      PATH: join(folder, "node_modules/.bin") + delimiter + process.env.PATH,
    },
  });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.setEncoding("utf8").on("data", text => (output += text));
  return { child, output: () => stripVTControlCharacters(output) };
}
