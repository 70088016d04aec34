// A program that reports what a runner has made of it, and what that report must be.
import { readFileSync } from "node:fs";
import { expect } from "vitest";
import { CALL, RESULTS, source } from "../project/fixture.mjs";

const probe = readFileSync(new URL("fixture/probe.ts", import.meta.url), "utf8");

/** The files for one folder. `report.ts` exports a function that prints the report, and `main.ts` calls it. */
export function program(folder, extension = ".ts") {
  return {
    [`${folder}/paths.ts`]: source("paths.ts"),
    [`${folder}/mistake.ts`]: source("mistake.ts"),
    [`${folder}/probe.ts`]: probe,
    [`${folder}/report.ts`]: `
      import { readFileSync } from "node:fs";
      import { nameof } from "pathof.macro";
      import { results } from "./paths${extension}";
      import { shadowed, traced } from "./probe${extension}";
      // Read while this very module loads.
      const readsItselfAsWritten = readFileSync("${folder}/report.ts", "utf8").includes("nameof(() =" + "> results)");
      export function report() {
        const names = [nameof(() => results), ...shadowed(["inner"])];
        console.log("REPORT " + JSON.stringify({ results: ${CALL}, names, traced: traced(1), readsItselfAsWritten }));
      }`,
    [`${folder}/main.ts`]: `
      import { pathof } from "pathof.macro";
      import { report } from "./report${extension}";
      export const path: string = pathof<{ entry: string }>(o => o.entry);
      report();`,
  };
}

const lines = probe.slice(0, probe.indexOf('new Error("here")')).split("\n");
export const ERROR_LINE = lines.length;
const ERROR_COLUMN = lines.at(-1).length + 1;

/** Some runners point at `Error`, and others at `new`. */
const COLUMN = `(?:${ERROR_COLUMN}|${ERROR_COLUMN + "new ".length})`;

export function expectReport(output, { keepsColumns = true } = {}) {
  const place = new RegExp(String.raw`^Error: here\n.*probe\.ts:${ERROR_LINE}:${keepsColumns ? COLUMN : "\\d+"}\b`);
  expect(output).toContain("REPORT ");
  expect(JSON.parse(/REPORT (.*)/.exec(output)[1])).toEqual({
    results: RESULTS,
    names: ["results", "user"],
    traced: ["lines.1.qty", "customer.email", "customer.email", expect.stringMatching(place)],
    readsItselfAsWritten: true,
  });
}
