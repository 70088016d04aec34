import type { Rule } from "eslint";
import { servicesOf } from "../typed/services";

export const knownPath: Rule.RuleModule = {
  meta: {
    type: "problem",
    docs: { description: "Require a path in a string to be one that its model has" },
    schema: [],
    messages: { missingPath: "{{reason}}: {{detail}}." },
  },

  create(context) {
    const services = servicesOf(context);
    if (!services) return {};
    const { converter, compiler, typedNode } = services;
    const { sourceCode } = context;
    return {
      Program(root) {
        const file = typedNode(root).getSourceFile();
        // The parser of a component file shows TypeScript another text, with other offsets.
        if (file.text !== sourceCode.text) return;
        for (const { node, refusal, isCheckedByCompiler } of converter.resolveSites(compiler, file)) {
          if (refusal?.reason !== "missing-path" || isCheckedByCompiler) continue;
          context.report({
            loc: { start: sourceCode.getLocFromIndex(node.getStart()), end: sourceCode.getLocFromIndex(node.end) },
            messageId: "missingPath",
            data: { reason: converter.REASONS[refusal.reason], detail: refusal.detail },
          });
        }
      },
    };
  },
};
