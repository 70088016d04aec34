import type { NodePath } from "@babel/core";

/**
 * Later plugins rewrite a variable through the references that Babel has on record, so moved code needs a new crawl.
 * That would also forget a use in a witness or a closure, and TypeScript's preset would then drop the import. It keeps
 * those, as it does in a file that needs no crawl.
 */
export function recordMovedReferences({ scope }: NodePath): void {
  const imports = Object.entries(scope.bindings).filter(([, { kind }]) => kind === "module");
  scope.crawl();
  for (const [name, before] of imports) {
    const binding = scope.getOwnBinding(name);
    const found = new Set(binding?.referencePaths.map(({ node }) => node));
    for (const path of before.referencePaths) if (!found.has(path.node)) binding?.reference(path);
  }
}
