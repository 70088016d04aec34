import { dirname, join } from "node:path";
import { currentFolder, folderWith } from "../files/paths";
import { packageFolderOf } from "../projects/packages";
import { ignoreFilesOfPackages } from "./ignore-files";
import type { ToolInput, ToolResult, Tool } from "./tool";

/** What versions 2 and 3 have in common. */
interface Prettier {
  resolveConfig(path: string, options: { editorconfig: boolean }): Promise<object | null>;
  getFileInfo(path: string, options: { ignorePath: string }): Promise<{ ignored: boolean }>;
  format(text: string, options: object): Promise<string> | string;
}

export const prettier: Tool = {
  name: "Prettier",
  packageName: "prettier",
  config: /^\.prettierrc(?:\.|$)|^prettier\.config\./,
  member: "prettier",
  command: "prettier --write",
  async format({ installed }, inputs) {
    // If this command is run in a subfolder, Prettier is usually run somewhere above.
    const home = folderWith([".prettierignore"], currentFolder()) ?? currentFolder();
    const names = parseInt(installed.version) < 3 ? [".prettierignore"] : [".prettierignore", ".gitignore"];
    const results: ToolResult[] = [];
    for (const input of inputs) {
      const ignoreFiles = [...names.map(name => join(home, name)), ...ignoreFilesOfPackages(input.path, home)];
      // It looks for plugins from the current folder, which a worker cannot change.
      const { cwd } = process;
      const folder = packageFolderOf(input.path) ?? dirname(input.path);
      process.cwd = () => folder;
      try {
        results.push(await formatWith(installed.load() as Prettier, input, ignoreFiles));
      } catch (error) {
        results.push(/No parser could be inferred/.test(String(error)) ? undefined : (error as Error));
      } finally {
        process.cwd = cwd;
      }
    }
    return results;
  },
};

async function formatWith(api: Prettier, { path, text }: ToolInput, ignoreFiles: string[]): Promise<ToolResult> {
  const infos = await Promise.all(ignoreFiles.map(ignorePath => api.getFileInfo(path, { ignorePath })));
  if (infos.some(({ ignored }) => ignored)) return undefined;
  const config = await api.resolveConfig(path, { editorconfig: true });
  return api.format(text, { ...config, filepath: path, endOfLine: "lf" });
}
