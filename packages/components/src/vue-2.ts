// Vue 2.7's compiler says which names the markup leaves to the component, but not where they stand.
import { callsWithSelector, type Component, type Use, wordsIn } from "./component";
import { readByTags } from "./tags";

interface Descriptor {
  template: { content: string; lang?: string } | null;
  scriptSetup: object | null;
  /** The expressions of `v-bind()` in the styles. */
  cssVars: string[];
}

export interface Vue2Compiler {
  parse(options: object): Descriptor;
  compileTemplate(options: object): { code: string; errors: unknown[] };
}

/** What the compiler puts before such a name. */
const COMPONENT = "_vm.";

export function readVue2(compiler: Vue2Compiler, code: string, filename: string): Component {
  const byTags = readByTags(code, true);
  const parse = (source: string): Descriptor => compiler.parse({ source, filename, sourceMap: false });

  /** How often the compiled markup takes the name from the component. Undefined if it does not compile. */
  function countUses(source: string, name: string): number | undefined {
    const { template, cssVars } = parse(source);
    const preprocessLang = template?.lang === "html" ? undefined : template?.lang;
    const parts = [
      ...(template ? [{ source: template.content, preprocessLang }] : []),
      ...cssVars.map(expression => ({ source: `<i>{{${expression}}}</i>` })),
    ];
    try {
      const compiled = parts.map(part => compiler.compileTemplate({ ...part, filename, prettify: false }));
      if (compiled.some(({ errors }) => errors.length > 0)) return undefined;
      return wordsIn(compiled.map(part => part.code).join("\n"), [COMPONENT + name]).length;
    } catch {
      // The project's own build of the markup reports this.
      return undefined;
    }
  }

  /** A mention is a use if the compiler finds fewer uses once that mention is renamed. */
  function usesOf(name: string): Use[] {
    const mentions = wordsIn(code, [name]).filter(
      ({ offset }) => !byTags.scripts.some(({ start, end }) => start <= offset && offset < end),
    );
    const count = mentions.length === 0 ? 0 : countUses(code, name);
    if (count === undefined) return byTags.usesInMarkup([name]);
    if (count === 0) return [];
    return mentions.filter(({ offset }) => {
      const renamed = `${code.slice(0, offset)}other${code.slice(offset)}`;
      return (countUses(renamed, name) ?? count) < count;
    });
  }

  return {
    scripts: byTags.scripts,
    usesInMarkup(names) {
      const uses = names.flatMap(usesOf);
      return parse(code).scriptSetup ? uses : callsWithSelector(code, uses);
    },
  };
}
