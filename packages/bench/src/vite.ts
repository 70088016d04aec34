import assert from "node:assert";
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { SPELLED_MODULES, writeApp } from "./app";
import { node } from "./processes";
import { race, timed } from "./race";
import { selectors, strings } from "./sources";
import { ratioRow, type Row, verdict } from "./table";

// The floor for any plugin in JavaScript: it is given the same hundred modules, and returns them as they are.
const IDENTITY = `const plugin = () => ({
  name: "identity",
  enforce: "pre",
  transform: { filter: { code: /function Form\\d*0\\(/ }, handler: code => ({ code, map: { mappings: "" } }) },
});`;

function files(plugin: string): Record<string, string> {
  return {
    "index.html": '<div id="root"></div><script type="module" src="/main.tsx"></script>',
    "main.tsx": `import { createRoot } from "react-dom/client";
import { Forms } from "./forms";
createRoot(document.getElementById("root")!).render(<Forms />);`,
    "vite.config.mjs": `import react from "@vitejs/plugin-react";
${plugin}
export default {
  plugins: [${plugin ? "plugin(), " : ""}react()],
  logLevel: "error",
  build: { rolldownOptions: { output: { entryFileNames: "app.js" } } },
};`,
  };
}

const build = (root: string): string => node([resolve("node_modules/vite/bin/vite.js"), "build"], root);

export function vite(): Row[] {
  const apps = [
    writeApp("vite-pathof", selectors, files('import plugin from "unplugin-pathof/vite";')),
    writeApp("vite-plain", strings, files("")),
    writeApp("vite-floor", strings, files(IDENTITY)),
  ];
  const [withPathof, without, withIdentity] = apps.map(root => timed(() => build(root)));
  const times = race({ ours: withPathof, plain: without, floor: withIdentity }, 41, 2);

  const [ours, plain] = apps.map(root => readFileSync(join(root, "dist/app.js")));
  assert(!ours.includes("pathof"), "the paths were not compiled");
  const extra = ours.length - plain.length;
  return [
    ratioRow(
      "Vite build of 1,000 modules, one in ten using the macro",
      "the same app with strings and no plugin",
      times.ours,
      times.plain,
      1.05,
    ),
    ratioRow("the same", "that app with a plugin that returns its input", times.ours, times.floor),
    {
      work: "each module that uses the macro, start-up included",
      against: "the same app with strings and no plugin",
      result: `${((times.ours - times.plain) / SPELLED_MODULES).toFixed(1)} ms more`,
      "at most": "",
      medians: "",
    },
    {
      work: "minified bundle, static paths",
      against: "the same app with strings",
      result: `${extra} bytes more${ours.equals(plain) ? ", identical" : ""}`,
      "at most": verdict(extra, 0, "0 bytes"),
      medians: "",
    },
  ];
}
