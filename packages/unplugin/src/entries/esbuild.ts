import type { Location, OnLoadResult, Plugin, PluginBuild } from "esbuild";
import { createEsbuildPlugin, type UnpluginContext } from "unplugin";
import { MODULE_ID } from "../ids";
import { pluginFor } from "../plugin";
import { locator, type Problem } from "../report";

function report(context: UnpluginContext, problems: Problem[], code: string, file: string): void {
  const locate = locator(code);
  for (const { message, offset } of problems) {
    const { line, column, lineText } = locate(offset);
    const location: Partial<Location> = { file, line, lineText, column: Buffer.byteLength(lineText.slice(0, column)) };
    context.error({ message, meta: location });
  }
}

/** unplugin drops a location's line of text, without which esbuild draws no frame. It travels as the error's detail. */
function withFrames(build: PluginBuild): PluginBuild {
  const framed = (result: OnLoadResult | null | undefined): OnLoadResult | null | undefined =>
    result && { ...result, errors: result.errors?.map(({ text, detail }) => ({ text, location: detail })) };
  return { ...build, onLoad: (options, load) => build.onLoad(options, async args => framed(await load(args))) };
}

export default function pathof(): Plugin {
  // The "default" loader is the one that the user's options give the file's extension.
  const plugin = createEsbuildPlugin(() => ({
    ...pluginFor({ report }),
    esbuild: { onLoadFilter: MODULE_ID, loader: "default" },
  }))() as Plugin;
  return { name: plugin.name, setup: build => plugin.setup(withFrames(build)) };
}
