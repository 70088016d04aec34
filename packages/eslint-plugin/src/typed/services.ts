// What typescript-eslint's parser knows of a file, and the tools that read it.
import type * as Converter from "@pathof/converter";
import type { Rule } from "eslint";
import type TS from "typescript";

export interface Services {
  converter: typeof Converter;
  compiler: Converter.Compiler;
  typedNode(node: object): TS.Node;
}

interface ParserServices {
  program?: TS.Program | null;
  esTreeNodeToTSNodeMap: { get(node: object): TS.Node };
}

/** Undefined for JavaScript that is linted without types, as a project's config files usually are. */
export function servicesOf({ id, filename, sourceCode }: Rule.RuleContext): Services | undefined {
  const services: ParserServices | undefined = sourceCode.parserServices;
  if (!services?.program) {
    if (!/\.[cm]?tsx?$/.test(filename)) return undefined;
    throw new Error(
      `${id} needs types, and this file is linted without them. Set \`parserOptions.projectService\` for ` +
        "typescript-eslint's parser, or apply `configs.disableTypeChecked` to this file.",
    );
  }
  // Loaded only here, so that `valid` starts quickly, and works with TypeScript 7 or none.
  const converter: typeof Converter = require("@pathof/converter");
  return {
    converter,
    compiler: converter.compilerOf(require("typescript"), services.program),
    typedNode: node => services.esTreeNodeToTSNodeMap.get(node),
  };
}
