import type { TextEdit } from "@pathof/converter";
import type { Rule } from "eslint";
import { requireServices, type Services } from "../typed/services";

/** A fix spans the file from its imports on. If every report had one, the output would grow with the file's square. */
const MOST_REMEDIES = 10;

export const preferSelector: Rule.RuleModule = {
  meta: {
    type: "suggestion",
    docs: { description: "Name a field with a selector instead of a string" },
    fixable: "code",
    hasSuggestions: true,
    schema: [{ type: "object", properties: { schemas: { type: "boolean" } }, additionalProperties: false }],
    messages: {
      stringPath: "Rename does not reach a path in a string. Write a selector.",
      unchecked: "Write a selector, and check that its type suits the code around it.",
    },
  },

  create(context) {
    const services = requireServices(context);
    if (!services?.file) return {};
    const { converter, compiler, file } = services;
    const { sourceCode, options } = context;
    const { text } = sourceCode;
    const settings = { disk: compiler.ts.sys, text, schemas: options[0]?.schemas };
    return {
      Program() {
        const advice = converter.advise(compiler, file.fileName, settings);
        if (advice.sites.length === 0) return;

        // ESLint drops a disabled report only after the rule has run, and the fix has to leave that string.
        // A disabled site is reported all the same, or its comment would count as unused.
        const isDisabled = converter.disabledForRule(
          text,
          offset => sourceCode.getLocFromIndex(offset).line,
          context.id,
        );
        const wanted = advice.sites.some(({ start }) => isDisabled(start))
          ? converter.advise(compiler, file.fileName, { ...settings, leaves: (_, start) => isDisabled(start) })
          : advice;
        const fix = asOneFix(services, text, wanted.fix);
        const offered = { fixes: 0, suggestions: 0 };
        for (const { start, end, suggest } of advice.sites) {
          const loc = { start: sourceCode.getLocFromIndex(start), end: sourceCode.getLocFromIndex(end) };
          const hasRemedy = !isDisabled(start) && offered[suggest ? "suggestions" : "fixes"]++ < MOST_REMEDIES;
          const remedy = suggest
            ? { suggest: [{ messageId: "unchecked", fix: () => asOneFix(services, text, suggest()) }] }
            : { fix: () => fix };
          context.report({ loc, messageId: "stringPath", ...(hasRemedy && remedy) });
        }
      },
    };
  },
};

/** Every site needs the import, and ESLint applies only one of the fixes that overlap in each of its ten passes. */
function asOneFix({ converter }: Services, text: string, edits: TextEdit[]): Rule.Fix | null {
  if (edits.length === 0) return null;
  const { start } = edits[0];
  const { end } = edits.at(-1)!;
  return { range: [start, end], text: converter.applyEdits(text.slice(0, end), edits).slice(start) };
}
