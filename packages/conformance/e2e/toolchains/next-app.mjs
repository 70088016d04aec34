// A Next.js app that runs the fixture in a server component, in client components and from a workspace package.
import { readFileSync } from "node:fs";
import { expect } from "vitest";
import {
  CALL,
  COMPONENTS,
  expectCompiledAway,
  inputNames,
  IS_MEMOIZED,
  RESULTS,
  sources,
  workspacePackage,
} from "../project/fixture.mjs";
import { packed, Project } from "../project/project.mjs";
import { pinned } from "../project/versions.mjs";

export class NextApp extends Project {
  async installNext(next, engine) {
    this.write({
      ...workspacePackage(packed("pathof.macro")),
      ...sources("paths.ts", ...Object.keys(COMPONENTS).map(name => `${name}.tsx`)),
      "browse.mjs": readFileSync(new URL("next-browser.mjs", import.meta.url), "utf8"),
      "app/layout.tsx": `export default function Layout({ children }: any) {
        return <html><body>{children}</body></html>;
      }`,
    });
    await this.install({
      ...next,
      ...pinned("react", "react-dom", "babel-plugin-react-compiler", "typescript", "@types/react", "@types/node"),
      ...pinned("jsdom"),
      ...packed("pathof.macro", engine),
      models: "workspace:*",
    });
    this.major = Number.parseInt(next.next);
  }

  /** The page renders these components, and `imports` go at its top. */
  writePage(components, imports = "") {
    const elements = components.map(name => `<${name} {...${JSON.stringify(COMPONENTS[name].props)}} />`);
    this.write({
      "app/client.tsx": `"use client";
        import { useEffect, useState } from "react";
        import { city } from "models";
        import { results } from "../src/paths";
        ${components.map(name => `import { ${name} } from "../src/${name}";`).join("\n")}
        const memoized = [${components}].map(${IS_MEMOIZED});
        export function Client() {
          const [side, setSide] = useState("ssr");
          useEffect(() => setSide("browser"), []);
          const values = encodeURIComponent(JSON.stringify({ city, memoized, results: ${CALL} }));
          // With a new key, nothing that the server rendered is kept.
          return <main key={side} {...{ ["data-" + side]: values }}>${elements.join("")}</main>;
        }`,
      "app/page.tsx": `${imports}
        import { city } from "models";
        import { results } from "../src/paths";
        import { Client } from "./client";
        export default function Page() {
          return <div data-server={encodeURIComponent(JSON.stringify({ city, results: ${CALL} }))}><Client /></div>;
        }`,
    });
  }

  build(bundler) {
    return this.run(this.#cleanBuild(bundler));
  }

  buildToFailure(bundler) {
    return this.runToFailure(this.#cleanBuild(bundler));
  }

  #cleanBuild(bundler) {
    this.remove(".next");
    const isDefault = this.major < 16 && bundler === "webpack";
    return [this.bin("next"), "build", ...(isDefault ? [] : [`--${bundler.toLowerCase()}`])];
  }

  get html() {
    return this.read(".next/server/app/index.html");
  }
}

function valuesIn(html, side) {
  return JSON.parse(decodeURIComponent(new RegExp(`data-${side}="([^"]*)"`).exec(html)[1]));
}

/** Next compiles a client component twice, and gives only the browser's copy to the React Compiler. */
export async function expectWorkingPage(app, components, { reactCompiler }) {
  const values = { city: "address.city", results: RESULTS };
  const names = components.flatMap(name => COMPONENTS[name].names);
  expect(valuesIn(app.html, "server")).toEqual(values);
  expect(valuesIn(app.html, "ssr")).toMatchObject(values);
  expect(inputNames(app.html)).toEqual(names);

  const inBrowser = await app.run(["browse.mjs"]);
  expect(valuesIn(inBrowser, "browser")).toEqual({ ...values, memoized: components.map(() => reactCompiler) });
  expect(inputNames(inBrowser)).toEqual(names);
  expectCompiledAway(app.scriptsIn(".next/static"));
}
