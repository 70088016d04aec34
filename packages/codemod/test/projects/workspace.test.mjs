import { expect, test } from "vitest";
import { filesByProject } from "../../src/projects/workspace";

test("a file goes to the project around it, and to another that lists it only if there is none", () => {
  const projects = [
    { folder: "/app/e2e", options: {}, roots: ["/app/e2e/a.ts", "/app/src/b.ts", "/shared/c.ts"] },
    { folder: "/app", options: {}, roots: ["/app/src/b.ts"] },
  ];
  const claimed = [...filesByProject(projects, new Set(projects[0].roots))];
  expect(claimed.map(([{ folder }, files]) => [folder, files])).toEqual([
    ["/app/e2e", ["/app/e2e/a.ts", "/shared/c.ts"]],
    ["/app", ["/app/src/b.ts"]],
  ]);
});
