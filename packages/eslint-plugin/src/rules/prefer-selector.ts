import type { Conversion, TextEdit } from "@pathof/converter";
import type { Rule } from "eslint";
import { disabledByComments } from "../disabled";
import { withTexts } from "../typed/program";
import { type Services, servicesOf } from "../typed/services";

export const preferSelector: Rule.RuleModule = {
  meta: {
    type: "suggestion",
    docs: { description: "Name a field with a selector instead of a string" },
    fixable: "code",
    schema: [],
    messages: { stringPath: "Rename does not reach a path in a string. Write a selector." },
  },

  create(context) {
    const services = servicesOf(context);
    if (!services) return {};
    const { sourceCode } = context;
    return {
      Program(node) {
        const { fileName, text } = services.typedNode(node).getSourceFile();
        // The parser of a component file shows TypeScript another text than the one that a fix would change.
        if (text !== sourceCode.text) return;
        const conversion = convertFile(services, fileName);
        const sites = conversion?.sites.filter(({ reason }) => !reason) ?? [];
        if (sites.length === 0) return;

        // A disabled site is reported all the same, or its comment would count as unused.
        const isDisabled = disabledByComments(context);
        const wanted = sites.some(({ start }) => isDisabled(start))
          ? convertFile(services, fileName, isDisabled)
          : conversion;
        const fix = asOneFix(services, text, wanted?.edits ?? []);
        for (const { start, end } of sites) {
          const loc = { start: sourceCode.getLocFromIndex(start), end: sourceCode.getLocFromIndex(end) };
          context.report({ loc, messageId: "stringPath", fix: () => fix });
        }
      },
    };
  },
};

function convertFile(
  { ts, converter, program }: Services,
  fileName: string,
  leaves?: (offset: number) => boolean,
): Conversion | undefined {
  if (!converter.findsMacro(ts, program, fileName)) return undefined;
  return converter.convert({
    ts,
    files: [fileName],
    withTexts: texts => withTexts(ts, program, texts),
    leaves: (_, start) => leaves?.(start) ?? false,
  })[0];
}

/** Every site needs the import, and ESLint applies only one of the fixes that overlap in each of its ten passes. */
function asOneFix({ converter }: Services, text: string, edits: TextEdit[]): Rule.Fix | null {
  if (edits.length === 0) return null;
  const { start } = edits[0];
  const { end } = edits.at(-1)!;
  return { range: [start, end], text: converter.applyEdits(text.slice(0, end), edits).slice(start) };
}
