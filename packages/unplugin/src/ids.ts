// Which modules are ours to read. An id is a path, perhaps with a query.

export const MODULE_ID = /\.(?:[cm]?[jt]sx?|vue|svelte)(?:$|[?#])/;
export const COMPONENT_ID = /\.(?:vue|svelte)$/;
export const MARKDOWN_ID = /\.mdx?(?:$|\?)/;

/** MDX keeps every name as it compiles a page, and a page is ours to read once it is a script. */
const COMPILED_MDX = /^(?:async )?function _createMdxContent\(/m;

/** On Windows a path may start with `\\?\`, which Vite spells `//?/`. That question mark starts no query. */
const PATH = /^(?:[\\/]{2}\?[\\/])?[^?]*/;

export function pathOf(id: string): string {
  return PATH.exec(id)![0];
}

/** The extension that tells how to read the code, or undefined for a module to leave alone. */
export function extensionOf(id: string, code: string): string | undefined {
  const path = pathOf(id);
  const [, query = ""] = id.slice(path.length).split("?", 2);
  if (/(?:^|&)(?:raw|url)(?:&|$)/.test(query)) return undefined;
  if (MARKDOWN_ID.test(path) && COMPILED_MDX.test(code)) return "jsx";
  const extension = /\.([cm]?[jt]sx?|vue|svelte)(?:#[^/\\]*)?$/.exec(path)?.[1];
  // A script that Vite has cut out of a page ends its query with its extension.
  if (extension === undefined) return /\.([jt]sx?)$/.exec(query)?.[1];
  if (extension !== "vue" && extension !== "svelte") return extension;

  // A request for one block of a component brings either that block, or the whole file again.
  const block = /(?:^|&)type=(\w+)/.exec(query)?.[1];
  if (block === undefined || /^\s*</.test(code)) return extension;
  return block === "script" ? (/(?:^|&)lang[.=](\w+)/.exec(query)?.[1] ?? "js") : undefined;
}
