import Module, { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { hookCommonJs } from "../node/commonjs";
import { leadSyncHooks, syncHooksAreSound } from "../node/sync-hooks";
import { bunPlugin } from "../runners/bun";

declare const Bun: { plugin(plugin: object): void };

if (process.versions.bun) Bun.plugin(bunPlugin());
else {
  const inThread = syncHooksAreSound();
  if (!inThread) Module.register(pathToFileURL(createRequire(import.meta.url).resolve("./register-hooks.mjs")));
  leadSyncHooks(inThread);
  hookCommonJs();
}
