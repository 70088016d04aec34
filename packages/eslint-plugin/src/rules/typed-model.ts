import { Kind, type Node, Part } from "@pathof/core";
import type { Rule } from "eslint";
import type TS from "typescript";
import { expansionOf, lintedNode, namesMacro } from "../expansion";
import { modelOfBound, modelOfSelector, takesAnyKey } from "../typed/model";
import { type Services, servicesOf } from "../typed/services";

export const typedModel: Rule.RuleModule = {
  meta: {
    type: "problem",
    docs: { description: "Require a selector's model to have known members" },
    schema: [],
    messages: {
      untyped:
        "The model is `{{model}}`, which takes any key, so a typo here would pass. Give it a type that lists " +
        "its keys and no others, as in `pathof<Order>()` or `useFormContext<Order>()`.",
    },
  },

  create(context) {
    const services = namesMacro(context.sourceCode) && servicesOf(context);
    if (!services) return {};
    const { converter, compiler, typedNode } = services;
    const { ts, checker } = compiler;
    const typeOf = (node: Node): TS.Type => checker.getTypeAtLocation(typedNode(lintedNode(node)));

    /** The member or the selector, with its model. */
    function modelled(use: Node): [Node, TS.Type | undefined][] {
      if (use.kind === Kind.Member) return [[use, modelOfBound(services as Services, typeOf(use.part(Part.Object)))]];
      return use.items().map(item => [item, modelOfSelector(services as Services, typeOf(item))]);
    }

    return {
      Program() {
        for (const { call } of expansionOf(context.sourceCode).edits) {
          // From the end, since a witness comes first and can be a function too.
          const [node, model] = modelled(call).findLast(([, found]) => found) ?? [];
          if (node && model && (converter.untypedModel(ts, checker, model) || takesAnyKey(ts, model))) {
            const data = { model: checker.typeToString(model) };
            context.report({ node: lintedNode(node), messageId: "untyped", data });
          }
        }
      },
    };
  },
};
