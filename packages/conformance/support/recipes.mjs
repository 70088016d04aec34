// The code of docs/libraries.md, so that the tests run what the page shows.
import { read } from "./doc-examples.mjs";

const page = read("docs/libraries.md");

/** Each section's first block of code, by its heading. */
export const recipes = Object.fromEntries(
  page.split(/^###? /m).flatMap(section => {
    const [, extension, code] = /^```(tsx?)\n(.*?)^```/ms.exec(section) ?? [];
    return code ? [[section.slice(0, section.indexOf("\n")), { extension, code }]] : [];
  }),
);
