// The TypeScript examples of the README and of docs/.
import { readdirSync, readFileSync } from "node:fs";

export const root = new URL("../../../", import.meta.url);

// .gitattributes asks for LF, but an editor on Windows may save a page with CRLF.
export const read = path => readFileSync(new URL(path, root), "utf8").replaceAll("\r\n", "\n");

export const pages = ["README.md", ...readdirSync(new URL("docs/", root)).map(name => `docs/${name}`)];

export const examples = pages.flatMap(page =>
  [...read(page).matchAll(/^```(tsx?)\n(.*?)^```/gms)].map(([, extension, code], i) => ({
    file: `${page.replace(/^docs\/|\.md$/g, "")}-${i + 1}.${extension}`,
    code,
  })),
);

/** These libraries are too large to install for `npm test`, so e2e/libraries runs their recipes. */
export const needsOwnInstall = ({ code }) => /from "(?:ag-grid-community|react-admin)"/.test(code);

/** The examples whose libraries this package has. */
export const runnableExamples = examples.filter(example => !needsOwnInstall(example));
