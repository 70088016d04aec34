import type { TextEdit } from "@pathof/converter";
import type { Rule } from "eslint";
import { disabledByComments } from "../disabled";
import { type Services, servicesOf } from "../typed/services";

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
    const services = servicesOf(context);
    if (!services) return {};
    const { converter, compiler } = services;
    const { sourceCode, options } = context;
    const settings = { disk: compiler.ts.sys, schemas: options[0]?.schemas };
    return {
      Program(node) {
        const { fileName, text } = services.typedNode(node).getSourceFile();
        // The parser of a component file shows TypeScript another text than the one that a fix would change.
        if (text !== sourceCode.text) return;
        const advice = converter.advise(compiler, fileName, settings);
        if (advice.sites.length === 0) return;

        // A disabled site is reported all the same, or its comment would count as unused.
        const isDisabled = disabledByComments(context);
        const wanted = advice.sites.some(({ start }) => isDisabled(start))
          ? converter.advise(compiler, fileName, { ...settings, leaves: (_, start) => isDisabled(start) })
          : advice;
        const fix = asOneFix(services, text, wanted.fix);
        for (const { start, end, suggestion } of advice.sites) {
          const loc = { start: sourceCode.getLocFromIndex(start), end: sourceCode.getLocFromIndex(end) };
          const remedy = suggestion
            ? { suggest: [{ messageId: "unchecked", fix: () => asOneFix(services, text, suggestion) }] }
            : { fix: () => fix };
          context.report({ loc, messageId: "stringPath", ...remedy });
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
