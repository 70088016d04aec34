import { describe, expect, test } from "vitest";
import { filesOf } from "../cases/case.mjs";
import { groups } from "../cases/index.mjs";
import { engines, pluginFirstEngines } from "../engines/index.mjs";
import { expectErrors, expectValue } from "./expectations.mjs";

describe.each(Object.entries(groups))("%s", (_, cases) => {
  test.each(cases.map(each => [each.name, each]))("%s", async (_name, each) => {
    const texts = new Set();
    for (const [filename, code] of filesOf(each)) {
      for (const engine of filename.endsWith("x") || filename.endsWith(".ts")
        ? [...engines, ...pluginFirstEngines]
        : engines) {
        if ((engine.isMacro && each.macroIsBlind) || each.not?.includes(engine.id)) continue;
        const result = await engine.compile(code, filename, each);
        (each.error ? expectErrors : expectValue)(result, each, `${engine.name}, ${filename}`);
        texts.add(JSON.stringify(result.errors?.map(({ message }) => message)));
      }
    }
    expect([...texts], "every engine words an error alike").toHaveLength(1);
  });
});
