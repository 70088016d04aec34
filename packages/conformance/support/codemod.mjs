// Runs installed commands on a project from scratch-project.mjs.
import { execFile } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { promisify } from "node:util";

/** The project lies in this repository, whose formatters would otherwise lay the cases out. */
const UNFORMATTED = {
  ".oxfmtrc.json": '{ "ignorePatterns": ["*"] }',
  "biome.json": '{ "files": { "includes": ["!**"] } }',
  ".prettierignore": "*",
};

export function leaveUnformatted(project) {
  for (const [name, text] of Object.entries(UNFORMATTED)) writeFileSync(project.path(name), text);
}

export function commandOf(name, command) {
  const manifest = createRequire(import.meta.url).resolve(`${name}/package.json`);
  return join(dirname(manifest), JSON.parse(readFileSync(manifest, "utf8")).bin[command]);
}

export async function output(project, command, ...args) {
  const running = promisify(execFile)(process.execPath, [command, ...args], { cwd: project.root });
  const { stdout } = await running.catch(error => (error.stdout ? error : Promise.reject(error)));
  return stdout;
}

export async function codemod(project, ...args) {
  return JSON.parse(await output(project, commandOf("pathof-codemod", "pathof-codemod"), ...args, "--force", "--json"));
}
