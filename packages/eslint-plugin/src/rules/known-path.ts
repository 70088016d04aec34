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
    // A config may turn the other typed rules off by name for a file without types, and not know of this one.
    const services = servicesOf(context);
    if (!services?.file) return {};
    const { converter, compiler, file } = services;
    const { sourceCode } = context;
    return {
      Program() {
        for (const { start, end, verdict, detail, isCheckedByCompiler, silencedBy } of converter.checkPaths(
          compiler,
          file,
        )) {
          // ESLint drops a report under one of its own comments, and counts the comment as used.
          if (verdict !== "missing" || isCheckedByCompiler || silencedBy === "pathof-ignore") continue;
          context.report({
            loc: { start: sourceCode.getLocFromIndex(start), end: sourceCode.getLocFromIndex(end) },
            messageId: "missingPath",
            data: { reason: converter.REASONS["missing-path"], detail },
          });
        }
      },
    };
  },
};
