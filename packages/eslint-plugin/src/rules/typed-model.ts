import { Kind, type Node, Part } from "@pathof/core";
import type { Rule } from "eslint";
import type TS from "typescript";
import { expansionOf, lintedNode, namesMacro } from "../expansion";
import { pathsOf } from "../typed/keys";
import { modelOfBound, modelOfSelector } from "../typed/model";
import { requireServices, type Services } from "../typed/services";

export const typedModel: Rule.RuleModule = {
  meta: {
    type: "problem",
    docs: { description: "Require a selector's model to declare its keys" },
    schema: [],
    messages: {
      untyped:
        "The model is `{{model}}`, which takes a key here that it does not declare, so a typo would pass. Correct the " +
        "key, or give a type that declares it, as in `pathof<Order>()` or `useFormContext<Order>()`.",
    },
  },

  create(context) {
    const services = namesMacro(context.sourceCode) && requireServices(context);
    if (!services) return {};
    const { converter, compiler, typedNode } = services;
    const { checker } = compiler;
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
          if (!node || !model) continue;
          if (
            pathsOf(services, typedNode(lintedNode(node))).some(keys =>
              converter.hasUndeclaredKey(compiler, model, keys),
            )
          ) {
            const data = { model: checker.typeToString(model) };
            context.report({ node: lintedNode(node), messageId: "untyped", data });
          }
        }
      },
    };
  },
};
