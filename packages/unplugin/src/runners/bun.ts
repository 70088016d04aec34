import { readFileSync } from "node:fs";
import { compile } from "./compile";
import { SCRIPT, sourceNamingMacro } from "./source";

interface Builder {
  /** Only in `Bun.build`. */
  config?: object;
  onLoad(options: { filter: RegExp; namespace: string }, load: (file: { path: string }) => Loaded | undefined): void;
}

/** With no loader named, Bun takes the one that it would have used for the file. */
interface Loaded {
  contents: string;
}

export interface BunPlugin {
  name: string;
  setup(builder: Builder): void;
}

const ES_MODULE = /\.(?:m[jt]s|ts|[jt]sx)$/;

export function bunPlugin(): BunPlugin {
  return {
    name: "pathof",
    setup(builder) {
      if (builder.config || canDeclineFiles()) return builder.onLoad({ filter: SCRIPT, namespace: "file" }, load);
      builder.onLoad(
        { filter: ES_MODULE, namespace: "file" },
        file => load(file) ?? { contents: readFileSync(file.path, "utf8") },
      );
    },
  };
}

function load({ path }: { path: string }): Loaded | undefined {
  const source = sourceNamingMacro(path);
  const compiled = source === undefined ? undefined : compile(source, path);
  return compiled && { contents: compiled.code };
}

/** Before 1.5 the runtime makes a plugin answer for every file that its filter takes, and runs none as CommonJS. */
function canDeclineFiles(): boolean {
  const [major, minor] = String(process.versions.bun).split(".").map(Number);
  return major > 1 || minor >= 5;
}
