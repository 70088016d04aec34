// What typescript-eslint's parser knows of a file, and the tools that read it.
import type * as Converter from "@pathof/converter";
import type { Rule } from "eslint";
import type TS from "typescript";

export interface Services {
  converter: typeof Converter;
  compiler: Converter.Compiler;
  /** Undefined for a component file, whose parser shows TypeScript another text with other offsets. */
  file: TS.SourceFile | undefined;
  typedNode(node: object): TS.Node;
}

interface ParserServices {
  program?: TS.Program | null;
  esTreeNodeToTSNodeMap: { get(node: object): TS.Node };
}

/** Like `servicesOf`, but a TypeScript file without types is a mistake in the config. JavaScript often has none. */
export function requireServices(context: Rule.RuleContext): Services | undefined {
  const services = servicesOf(context);
  if (services || !/\.[cm]?tsx?$/.test(context.filename)) return services;
  throw new Error(
    `${context.id} needs types, and this file is linted without them. Set \`parserOptions.projectService\` for ` +
      "typescript-eslint's parser, or apply `configs.disableTypeChecked` to this file.",
  );
}

/** Undefined for a file that is linted without types. */
export function servicesOf({ sourceCode }: Rule.RuleContext): Services | undefined {
  const services: ParserServices | undefined = sourceCode.parserServices;
  if (!services?.program) return undefined;
  const file = services.esTreeNodeToTSNodeMap.get(sourceCode.ast).getSourceFile();
  // ESLint makes a comment of a shebang before the parser sees it.
  const isSameText = [sourceCode.text, sourceCode.text.replace(/^#!/, "//")].includes(file.text);
  // Loaded only here, so that `valid` starts quickly, and works with TypeScript 7 or none.
  const converter: typeof Converter = require("@pathof/converter");
  return {
    converter,
    file: isSameText ? file : undefined,
    compiler: converter.compilerOf(require("typescript"), services.program),
    typedNode: node => services.esTreeNodeToTSNodeMap.get(node),
  };
}
