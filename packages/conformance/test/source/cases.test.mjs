import { describe, test } from "vitest";
import { filesOf } from "../../cases/case.mjs";
import { groups } from "../../cases/index.mjs";
import { expectErrors, expectValue } from "../expectations.mjs";
import { sourceEngines } from "./engines.mjs";

// To be quick, each engine gets one kind of file, and not the same one. ../cases.test.mjs runs them all.
describe.each(Object.entries(groups))("%s", (_, cases) => {
  test.each(cases.map(each => [each.name, each]))("%s", async (_name, each) => {
    const files = filesOf(each);
    for (const engine of sourceEngines.filter(({ id }) => !each.not?.includes(id))) {
      const [filename, code] = engine.id === "babel" ? files.at(-1) : files[0];
      const result = await engine.compile(code, filename, each);
      if (each.error) expectErrors(result, each, `${engine.name}, ${filename}`);
      else expectValue(result, each, `${engine.name}, ${filename}`);
    }
  });
});
