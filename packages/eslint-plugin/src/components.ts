// Vue and Svelte files, as vue-eslint-parser and svelte-eslint-parser give them. The build compiles only their scripts.
import type { HostNode } from "@pathof/estree";
import type { Rule, SourceCode } from "eslint";

export type Identifier = Extract<Rule.Node, { type: "Identifier" }>;

interface Tree extends HostNode {
  body: Tree[];
  parent?: Tree;
}

interface VueNode {
  type: string;
  name?: string;
  children?: VueNode[];
  startTag?: { attributes: { key: { name: unknown }; value: VueNode | null }[] };
  /** Those to the markup's own variables have a `variable`. */
  references?: { id: Identifier; variable: object | null }[];
}

const isSvelte = ({ parserServices }: SourceCode): boolean => parserServices?.isSvelte === true;
const isScript = ({ type }: Tree): boolean => type === "SvelteScriptElement";

/** The file's scripts as one program. In Vue's tree the markup is already apart. */
export function scriptsOf(sourceCode: SourceCode): HostNode {
  const program = sourceCode.ast as unknown as Tree;
  if (!isSvelte(sourceCode)) return program;
  const scripts: Tree = { ...program, body: program.body.filter(isScript).flatMap(({ body }) => body) };
  return scripts;
}

/** Where a component's markup refers to one of these top-level variables of its scripts. */
export function usesInMarkup(sourceCode: SourceCode, variables: Identifier[]): Identifier[] {
  if (isSvelte(sourceCode)) return usesInSvelte(sourceCode, variables);
  const document: VueNode | null | undefined = sourceCode.parserServices?.getDocumentFragment?.();
  return document ? usesInVue(document, variables) : [];
}

function usesInSvelte({ scopeManager }: SourceCode, variables: Identifier[]): Identifier[] {
  const declared = new Set<object>(variables);
  return scopeManager.scopes
    .flatMap(scope => scope.variables)
    .filter(({ identifiers }) => identifiers.some(each => declared.has(each)))
    .flatMap(({ references }) => references.map(({ identifier }) => identifier as Identifier))
    .filter(identifier => !isInScript(identifier as unknown as Tree));
}

function isInScript(node: Tree | undefined): boolean {
  while (node && !isScript(node)) node = node.parent;
  return Boolean(node);
}

function usesInVue(document: VueNode, variables: Identifier[]): Identifier[] {
  const names = new Set(variables.map(({ name }) => name));
  const uses = freeInVue(document).filter(({ name }) => names.has(name));
  // Without `<script setup>`, a name in the template is a prop or a method, unless it is plainly meant as the macro.
  return document.children!.some(isScriptSetup) ? uses : uses.filter(isGivenSelector);
}

function isGivenSelector(node: Rule.Node): boolean {
  const parent = node.parent!;
  if (parent.type === "MemberExpression") return parent.object === node && isGivenSelector(parent);
  if (parent.type !== "CallExpression" || parent.callee !== node) return false;
  return parent.arguments.some(({ type }) => type === "ArrowFunctionExpression") || isGivenSelector(parent);
}

function isScriptSetup({ name, startTag }: VueNode): boolean {
  return name === "script" && startTag!.attributes.some(({ key }) => key.name === "setup");
}

function freeInVue({ references = [], startTag, children = [] }: VueNode): Identifier[] {
  const inside = [...(startTag?.attributes.flatMap(({ value }) => value ?? []) ?? []), ...children];
  return [...references.filter(({ variable }) => !variable).map(({ id }) => id), ...inside.flatMap(freeInVue)];
}
