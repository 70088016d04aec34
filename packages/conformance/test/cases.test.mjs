import { beforeAll, describe, expect, test } from "vitest";
import { filesOf } from "../cases/case.mjs";
import { groups } from "../cases/index.mjs";
import { engines, pluginFirstEngines, unplugin } from "../engines/index.mjs";
import { expectErrors, expectValue } from "./expectations.mjs";

describe.each(Object.entries(groups))("%s", (_, cases) => {
  // esbuild takes a whole group in one build. Its failure on a file is for that case's test to throw.
  let built;
  beforeAll(async () => {
    built = cases.map(each => filesOf(each).map(([filename, code]) => unplugin.compile(code, filename, each)));
    await Promise.allSettled(built.flat());
  });

  test.each(cases.map((each, i) => [each.name, each, i]))("%s", async (_name, each, i) => {
    const texts = new Set();
    for (const [k, [filename, code]] of filesOf(each).entries()) {
      for (const engine of filename.endsWith("x") || filename.endsWith(".ts")
        ? [...engines, ...pluginFirstEngines]
        : engines) {
        if ((engine.isMacro && each.macroIsBlind) || each.not?.includes(engine.id)) continue;
        const result = await (engine === unplugin ? built[i][k] : engine.compile(code, filename, each));
        (each.error ? expectErrors : expectValue)(result, each, `${engine.name}, ${filename}`);
        texts.add(JSON.stringify(result.errors?.map(({ message }) => message)));
      }
    }
    expect([...texts], "every engine words an error alike").toHaveLength(1);
  });
});
