import { seenByMarkup } from "@pathof/components/removed";
import { usedInMarkup } from "@pathof/core";
import type { Rule } from "eslint";
import { type Identifier, usesInMarkup } from "../components";
import { expansionOf, lintedNode, namesMacro } from "../expansion";

export const valid: Rule.RuleModule = {
  meta: {
    type: "problem",
    docs: { description: "Report what would fail the build" },
    schema: [],
    messages: { buildError: "{{message}}" },
  },

  create(context) {
    const { sourceCode } = context;
    if (!namesMacro(sourceCode)) return {};
    const report = (node: Rule.Node, message: string): void =>
      context.report({ node, messageId: "buildError", data: { message } });
    return {
      Program() {
        const expansion = expansionOf(sourceCode);
        for (const { node, message } of expansion.diagnostics) report(lintedNode(node), message);
        const gone = seenByMarkup(expansion).map(lintedNode) as Identifier[];
        for (const use of usesInMarkup(sourceCode, gone)) report(use, usedInMarkup(use.name));
      },
    };
  },
};
