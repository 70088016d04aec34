import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { inject } from "vitest";
import { fail, succeed } from "./commands.mjs";

const INSTALL = {
  npm: ["npm", "install", "--prefer-offline", "--no-audit", "--no-fund"],
  pnpm: ["pnpm", "install", "--prefer-offline"],
};

/** Dependencies on the tarballs of these packages. */
export function packed(...names) {
  return Object.fromEntries(names.map(name => [name, `file:${inject("tarballs")[name]}`]));
}

/** A user's project, outside the checkout. */
export class Project {
  folder = mkdtempSync(join(inject("outside"), "project-"));
  /** The Node that runs the project's tools. */
  node = process.execPath;

  async install(dependencies, { manager = "pnpm", ...manifest } = {}) {
    const needsNode = "node" in dependencies;
    if (needsNode) manifest.pnpm = { onlyBuiltDependencies: ["node"] };
    this.write({ "package.json": { name: "app", private: true, dependencies, ...manifest } });
    const output = await succeed(this.folder, INSTALL[manager]);
    if (needsNode) this.node = this.path("node_modules/node/bin/node");
    return output;
  }

  path(file) {
    return join(this.folder, file);
  }

  /** An object is written as JSON. */
  write(files) {
    for (const [file, content] of Object.entries(files)) {
      mkdirSync(dirname(this.path(file)), { recursive: true });
      writeFileSync(this.path(file), typeof content === "string" ? content : JSON.stringify(content, null, 2));
    }
  }

  read(file) {
    return readFileSync(this.path(file), "utf8");
  }

  /** Every script under a folder, as one text. */
  scriptsIn(folder) {
    return readdirSync(this.path(folder), { recursive: true })
      .filter(file => /\.[cm]?js$/.test(file))
      .map(file => this.read(join(folder, file)))
      .join("\n");
  }

  remove(file = ".") {
    rmSync(this.path(file), { recursive: true, force: true });
  }

  /** The script behind an installed package's command. */
  bin(name, command = name) {
    const { bin } = JSON.parse(this.read(`node_modules/${name}/package.json`));
    return this.path(join("node_modules", name, bin[command] ?? bin));
  }

  run(args, env) {
    return succeed(this.folder, [this.node, ...args], env);
  }

  runToFailure(args, env) {
    return fail(this.folder, [this.node, ...args], env);
  }

  /** The value of an expression, in which `loaded` is the module in this file. */
  async evaluate(file, expression) {
    const script = `const loaded = await import("./${file}"); console.log(JSON.stringify(await (${expression})));`;
    return JSON.parse(await this.run(["--input-type=module", "--eval", script]));
  }
}
