// Vue's own compiler finds the blocks, and says which names of the template are not bound in it.
import { callsWithSelector, type Component, type Use, wordsIn } from "./component";
import { installed } from "./installed";
import { readByTags } from "./tags";
import { readVue2, type Vue2Compiler } from "./vue-2";

interface Located {
  loc: { start: { offset: number }; end: { offset: number } };
}

interface Block extends Located {
  content: string;
  lang?: string;
}

interface Descriptor {
  template: Block | null;
  script: Block | null;
  scriptSetup: Block | null;
  styles: Block[];
  /** The expressions of `v-bind()` in the styles. */
  cssVars: string[];
}

interface Compiler {
  version: string;
  parse(code: string, options: object): { descriptor: Descriptor };
  compileTemplate(options: object): { ast?: object };
}

/** What the compiler puts before a name that the template leaves to the component. */
const COMPONENT = "_ctx.";

export function readVue(code: string, file: string): Component | undefined {
  const compiler = installed<Compiler | Vue2Compiler>("vue/compiler-sfc", file);
  if (!compiler) return undefined;
  // Vue 2.7 has another compiler under this name, which gives no version.
  if (!("version" in compiler)) return readVue2(compiler, code, file);
  const { descriptor } = compiler.parse(code, { filename: file, sourceMap: false });
  const { template, script, scriptSetup } = descriptor;
  const blocks = [script, scriptSetup].filter(block => block !== null);

  const usesIn = (source: string, names: string[], preprocessLang?: string): Use[] | undefined => {
    const compilerOptions = { expressionPlugins: ["typescript"], onWarn() {} };
    const { ast } = compiler.compileTemplate({ source, filename: file, id: file, preprocessLang, compilerOptions });
    return ast && usesInTree(ast, names);
  };

  const usesInTemplate = ({ content, lang = "html", loc }: Block, names: string[]): Use[] => {
    const words = wordsIn(content, names);
    if (words.length === 0) return [];
    const uses = usesIn(content, names, lang === "html" ? undefined : lang);
    if (!uses) return readByTags(code, true).usesInMarkup(names);
    // A preprocessor such as Pug moves everything, so there the first mention has to do.
    const placed = lang === "html" ? uses : words.filter(word => uses.some(isNamed(word)) && isFirst(word, words));
    return placed.map(({ name, offset }) => ({ name, offset: loc.start.offset + offset }));
  };

  const usesInStyles = (names: string[]): Use[] =>
    descriptor.cssVars.flatMap(expression => {
      const start = Math.max(0, code.indexOf(expression, descriptor.styles[0].loc.start.offset));
      const uses = wordsIn(expression, names).length > 0 ? usesIn(`{{${expression}}}`, names) : undefined;
      return uses?.map(({ name, offset }) => ({ name, offset: start + offset - "{{".length })) ?? [];
    });

  return {
    scripts: blocks.map(({ loc, lang }) => ({ start: loc.start.offset, end: loc.end.offset, lang })),
    usesInMarkup(names) {
      const uses = [...(template ? usesInTemplate(template, names) : []), ...usesInStyles(names)];
      return scriptSetup ? uses : callsWithSelector(code, uses);
    },
  };
}

function isNamed({ name }: Use): (other: Use) => boolean {
  return other => other.name === name;
}

function isFirst(word: Use, words: Use[]): boolean {
  return words.find(isNamed(word)) === word;
}

/** The compiled tree is a graph, with an expression under whichever field its directive chose. */
function usesInTree(root: object, names: string[]): Use[] {
  const uses = new Map<number, Use>();
  const nodes = new Set<object>([root]);
  for (const node of nodes) {
    const { content, loc } = node as Located & { content?: unknown };
    const name = typeof content === "string" && "isStatic" in node && !node.isStatic ? content : "";
    if (name.startsWith(COMPONENT) && names.includes(name.slice(COMPONENT.length)))
      uses.set(loc.start.offset, { name: name.slice(COMPONENT.length), offset: loc.start.offset });
    for (const value of Object.values(node)) if (typeof value === "object" && value !== null) nodes.add(value);
  }
  return [...uses.values()];
}
