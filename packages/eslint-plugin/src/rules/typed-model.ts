import type { Rule } from "eslint";
import { expansionOf, lintedNode, namesMacro } from "../expansion";
import { modelOf } from "../typed/model";
import { servicesOf } from "../typed/services";

export const typedModel: Rule.RuleModule = {
  meta: {
    type: "problem",
    docs: { description: "Require a selector's model to have known members" },
    schema: [],
    messages: {
      untyped:
        "This selector's model is `{{model}}`, so a typo in it would pass. Give the model a type, " +
        "as in `pathof<Order>()` or `useFormContext<Order>()`.",
    },
  },

  create(context) {
    const services = namesMacro(context.sourceCode) && servicesOf(context);
    if (!services) return {};
    const { ts, converter, program, typedNode } = services;
    return {
      Program() {
        const checker = program.getTypeChecker();
        for (const { call } of expansionOf(context.sourceCode).edits) {
          // From the end, since a witness comes first and can be a function too.
          for (const node of call.items().map(lintedNode).toReversed()) {
            const model = modelOf(checker, typedNode(node));
            if (!model) continue;
            if (converter.untypedModel(ts, checker, model)) {
              context.report({ node, messageId: "untyped", data: { model: checker.typeToString(model) } });
            }
            break;
          }
        }
      },
    };
  },
};
