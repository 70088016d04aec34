// A user's app in the temp folder, with the real libraries, on which the built command is run.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

const installed = join(import.meta.dirname, "../node_modules");
const { bin } = JSON.parse(readFileSync(join(installed, "pathof-codemod/package.json"), "utf8"));
export const COMMAND = realpathSync(join(installed, "pathof-codemod", bin["pathof-codemod"]));

const PACKAGES = ["pathof.macro", "typescript", "react", "@types/react", "react-hook-form"];
// Under a git hook, these would point git at the checkout.
const environment = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith("GIT_")));

export function tsconfig(options, rest) {
  const base = { strict: true, target: "es2022", lib: ["es2022"], module: "preserve", jsx: "react-jsx", types: [] };
  return { compilerOptions: { ...base, skipLibCheck: true, noEmit: true, ...options }, ...rest };
}

export class App {
  folder = realpathSync(mkdtempSync(join(tmpdir(), "app-")));

  /** By default it has TypeScript 7, so the command has to use its own. */
  constructor(files, packages = PACKAGES) {
    this.write({ ".gitignore": "node_modules\n", ...files });
    this.install(...packages);
  }

  /** `alias:name` installs one of our aliases under the package's real name. */
  install(...packages) {
    for (const [source, name = source] of packages.map(each => each.split(":"))) {
      mkdirSync(dirname(this.path(`node_modules/${name}`)), { recursive: true });
      rmSync(this.path(`node_modules/${name}`), { force: true });
      symlinkSync(realpathSync(join(installed, source)), this.path(`node_modules/${name}`), "junction");
    }
    return this;
  }

  path(file) {
    return join(this.folder, file);
  }

  /** An object is written as JSON. */
  write(files) {
    for (const [file, content] of Object.entries(files)) {
      mkdirSync(dirname(this.path(file)), { recursive: true });
      const isRaw = typeof content === "string" || Buffer.isBuffer(content);
      writeFileSync(this.path(file), isRaw ? content : JSON.stringify(content));
    }
  }

  bytes(file) {
    return readFileSync(this.path(file));
  }

  read(file) {
    return this.bytes(file).toString();
  }

  spawn(command, args, { env, ...options } = {}) {
    const settings = { cwd: this.folder, env: { ...environment, ...env }, encoding: "utf8", ...options };
    return spawnSync(command, args, settings);
  }

  git(...args) {
    const settings = ["user.name=test", "user.email=test@example.com", "commit.gpgSign=false", "core.autocrlf=false"];
    const { status, stdout, stderr } = this.spawn("git", [...settings.flatMap(each => ["-c", each]), ...args]);
    if (status !== 0) throw new Error(stderr);
    return stdout;
  }

  commit(folder = ".") {
    this.git("-C", folder, "init");
    this.git("-C", folder, "add", ".");
    this.git("-C", folder, "commit", "--no-verify", "--message", "All");
    return this;
  }

  run(...args) {
    return this.spawn(process.execPath, [COMMAND, ...args]);
  }

  report(...args) {
    const { status, stdout, stderr } = this.run(...args, "--json");
    if (status === 2) throw new Error(stderr);
    return { status, ...JSON.parse(stdout) };
  }

  /** By TypeScript 7, which shares no code with the checker that the command asks. */
  typeErrors() {
    const { stdout, stderr } = this.spawn(process.execPath, [
      join(installed, "typescript/bin/tsc"),
      "--pretty",
      "false",
    ]);
    return `${stdout}${stderr}`.split("\n").filter(line => /^\S/.test(line));
  }

  remove() {
    rmSync(this.folder, { recursive: true });
  }
}

/** Takes the first line's indentation off every line. */
export function code([text]) {
  const [indent] = /(?<=\n) */.exec(text);
  return text.replaceAll(`\n${indent}`, "\n").slice(1).replace(/ +$/, "");
}
