import { rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { writeApp } from "./app";
import { node } from "./processes";
import { type Contender, race, timed } from "./race";
import { selectors, type Spelling, strings } from "./sources";
import { ratioRow, type Row } from "./table";

const SHARED = `typescript: { ignoreBuildErrors: true }, turbopack: { root: ${JSON.stringify(resolve("../.."))} }`;

/** The build also renders the page, so a call that was left behind would fail it. */
function coldBuild(name: string, spelling: Spelling, config: string): Contender {
  const root = writeApp(name, spelling, {
    "app/layout.jsx": "export default ({ children }) => <html><body>{children}</body></html>;",
    "app/page.jsx": 'import { Forms } from "../forms";\nexport default () => <Forms />;',
    "next.config.mjs": config,
  });
  const build = timed(() => node([resolve("node_modules/next/dist/bin/next"), "build"], root));
  return () => {
    rmSync(join(root, ".next"), { recursive: true, force: true });
    return build();
  };
}

export function next(): Row[] {
  const times = race(
    {
      plain: coldBuild("next-plain", strings, `export default { ${SHARED} };`),
      wasm: coldBuild(
        "next-wasm",
        selectors,
        `export default { ${SHARED}, experimental: { swcPlugins: [["swc-plugin-pathof", {}]] } };`,
      ),
      loader: coldBuild(
        "next-loader",
        selectors,
        `import { withPathof } from "unplugin-pathof/next";\nexport default withPathof({ ${SHARED} });`,
      ),
    },
    5,
    1,
  );
  const against = "the same app with strings and no plugin";
  return [
    ratioRow("Next build of 1,000 modules, `withPathof`", against, times.loader, times.plain),
    ratioRow("Next build of 1,000 modules, the Wasm plugin", against, times.wasm, times.plain),
  ];
}
