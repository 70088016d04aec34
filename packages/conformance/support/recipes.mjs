// The code of docs/libraries.md, so that the tests run what the page shows.
import { readFileSync } from "node:fs";

const page = readFileSync(new URL("../../../docs/libraries.md", import.meta.url), "utf8");

/** Each section's first block of code, by its heading. */
export const recipes = Object.fromEntries(
  page.split(/^###? /m).flatMap(section => {
    const [, extension, code] = /^```(tsx?)\n(.*?)^```/ms.exec(section) ?? [];
    return code ? [[section.slice(0, section.indexOf("\n")), { extension, code }]] : [];
  }),
);
