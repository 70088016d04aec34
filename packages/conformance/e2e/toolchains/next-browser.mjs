// Copied into a built Next.js app: runs its browser bundle in jsdom, with no server, and prints what that renders.
import { readFile } from "node:fs/promises";
import { JSDOM, ResourceLoader } from "jsdom";

class BuiltFiles extends ResourceLoader {
  fetch(url) {
    return Object.assign(readFile(decodeURIComponent(new URL(url).pathname).replace("/_next/", ".next/")), {
      abort() {},
    });
  }
}

const { window } = new JSDOM(await readFile(".next/server/app/index.html"), {
  url: "http://localhost/",
  runScripts: "dangerously",
  resources: new BuiltFiles(),
  beforeParse: page => Object.assign(page, { ReadableStream, TextDecoder, TextEncoder, Headers, Request, Response }),
});

// A browser keeps `currentScript` through the microtasks that follow a script, and Turbopack reads it there.
let lastScript = null;
Object.defineProperty(window.document, "currentScript", {
  get: () => (lastScript = Reflect.get(window.Document.prototype, "currentScript", window.document) ?? lastScript),
});

new window.MutationObserver(() => {
  const main = window.document.querySelector("[data-browser]");
  if (main) process.stdout.write(main.outerHTML, () => process.exit(0));
}).observe(window.document, { childList: true, subtree: true });

// Stands if the page runs out of work before it has rendered.
process.exitCode = 1;
