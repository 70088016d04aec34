import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { withOldestDependencies } from "../project/pack.mjs";
import { packed, Project } from "../project/project.mjs";
import { pinned } from "../project/versions.mjs";
import { uses } from "./uses.mjs";

describe.each(Object.entries(uses))("%s alone, from its tarball", (name, use) => {
  const { hosts, expectToWork, typed, types = ["module", "commonjs"] } = use;

  describe.each([
    ["npm", "newest", {}],
    ["pnpm", "oldest", withOldestDependencies(name)],
  ])("installed by %s, with the %s dependencies that it allows", (manager, _, manifest) => {
    const project = new Project();

    function setType(type) {
      project.write({ "package.json": { ...JSON.parse(project.read("package.json")), type } });
    }

    beforeAll(() =>
      project.install({ ...hosts, ...(typed && pinned("typescript")), ...packed(name) }, { manager, ...manifest }),
    );
    afterAll(() => project.remove());

    test.each(types)('does its job in a project of type "%s"', type => {
      setType(type);
      return expectToWork(project, type);
    });

    test.each(typed ? [name] : [])("gives the types of %s to ES modules and to CommonJS", async () => {
      const files = ["typed.mts", "typed.cts"];
      const compilerOptions = { strict: true, noEmit: true, module: "node16", lib: ["es2022", "dom"], types: [] };
      project.write({
        ...Object.fromEntries(files.map(file => [file, typed])),
        "tsconfig.json": { files, compilerOptions },
      });
      expect(await project.run([project.bin("typescript", "tsc")])).toBe("");
    });
  });
});
