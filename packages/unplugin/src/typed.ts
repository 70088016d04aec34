// A type checker may read our output in place of the source, as ts-loader does. These are the types that it needs, all
// of which Node can strip.
import { MACRO_MODULE, type Expansion, type Replacement, Shape } from "@pathof/core";
import { wordsIn } from "@pathof/components";
import { field, type HostNode, type TreeNode } from "@pathof/estree";
import type { MagicString } from "magic-string";
import { endOf } from "./range";

/** What must follow a replacement for it to have the type that its call declares, or else one that fits anywhere. */
export function assertionFor(replacement: Replacement, isElement: boolean): string {
  switch (replacement.shape) {
    case Shape.String:
    case Shape.Number:
      return isElement ? " as const" : "";
    case Shape.Template:
      return losesType(replacement) ? " as any" : " as const";
    case Shape.Array:
      // Unlike `as const`, this makes a tuple that is not read-only.
      return " satisfies unknown[] | []";
    case Shape.Conditional:
      return losesType(replacement) ? "" : ` as ${typeOfStep(replacement)}`;
    default:
      return "";
  }
}

/** What a checker would have found for the two arms, by narrowing the variable that they print. */
function typeOfStep({ children: [test, ifNumber, ifName] }: Replacement): string {
  const variable = test.children[0].node!.text();
  const typeOf = ({ shape, texts }: Replacement, type: string): string =>
    `\`${(shape === Shape.Template ? texts : ["", ""]).join(`\${typeof ${variable} & ${type}}`)}\``;
  return `${typeOf(ifNumber, "number")} | ${typeOf(ifName, "string")}`;
}

/** A key that passes through a function, or a method of strings, is no longer known to be a number or a literal. */
function losesType({ shape, children }: Replacement): boolean {
  return shape === Shape.Local || shape === Shape.Call || shape === Shape.MethodCall || children.some(losesType);
}

/** Brings back, as types alone, what a removed import or re-export named that the code still needs. */
export function keepTypeImports({ removals, variables }: Expansion, text: MagicString): void {
  const values = new Set(variables.map(variable => variable.text()));
  for (const removed of removals as TreeNode[]) {
    const keyword = removed.host.type === "ImportDeclaration" ? "import" : "export";
    for (const specifier of field<HostNode[] | undefined>(removed.host, "specifiers") ?? []) {
      const name = field<string>(field(specifier, "local"), "name");
      if (keyword === "import" && (values.has(name) || wordsIn(text.toString(), [name]).length === 0)) continue;
      const written = text.original.slice(specifier.start as number, specifier.end as number).replace(/^type\s+/, "");
      const clause = /^(?:Im|Ex)portSpecifier$/.test(specifier.type) ? `{ ${written} }` : written;
      text.appendRight(endOf(removed), `${keyword} type ${clause} from "${MACRO_MODULE}";`);
    }
  }
}
