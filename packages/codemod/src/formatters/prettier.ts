import { dirname, join } from "node:path";
import { folderWith } from "../files/paths";
import { packageFolderOf } from "../projects/packages";
import type { Draft, Result, Tool } from "./tool";

/** What versions 2 and 3 have in common. */
interface Prettier {
  resolveConfig(path: string, options: { editorconfig: boolean }): Promise<object | null>;
  getFileInfo(path: string, options: { ignorePath: string | string[] }): Promise<{ ignored: boolean }>;
  format(text: string, options: object): Promise<string> | string;
}

export const prettier: Tool = {
  name: "Prettier",
  packageName: "prettier",
  config: /^\.prettierrc(?:\.|$)|^prettier\.config\./,
  member: "prettier",
  command: "prettier --write",
  async format({ installed }, drafts) {
    // Prettier reads these where it is run, and never beside a file. From a subfolder, that is somewhere above.
    const home = folderWith([".prettierignore"], process.cwd()) ?? process.cwd();
    const [own, ofGit] = [".prettierignore", ".gitignore"].map(name => join(home, name));
    const ignorePath = parseInt(installed.version) < 3 ? own : [own, ofGit];
    const results: Result[] = [];
    for (const draft of drafts) {
      // It looks for plugins from the current folder, which a worker cannot change.
      const { cwd } = process;
      const folder = packageFolderOf(draft.path) ?? dirname(draft.path);
      process.cwd = () => folder;
      try {
        results.push(await formatDraft(installed.load() as Prettier, draft, ignorePath));
      } catch (error) {
        results.push(/No parser could be inferred/.test(String(error)) ? undefined : (error as Error));
      } finally {
        process.cwd = cwd;
      }
    }
    return results;
  },
};

async function formatDraft(api: Prettier, { path, text }: Draft, ignorePath: string | string[]): Promise<Result> {
  if ((await api.getFileInfo(path, { ignorePath })).ignored) return undefined;
  const config = await api.resolveConfig(path, { editorconfig: true });
  return api.format(text, { ...config, filepath: path, endOfLine: "lf" });
}
