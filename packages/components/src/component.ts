// A file that holds scripts and markup. Its scripts are compiled, and its markup must not use what that removes.
import { MACRO_MODULE } from "@pathof/core";
import { type Language, languageOf } from "./language";

export interface Component {
  scripts: Script[];
  /** Where the markup refers to one of these top-level variables of the scripts. */
  usesInMarkup(names: string[]): Use[];
}

/** The range of a script's content, and the `lang` of its tag. */
export interface Script {
  start: number;
  end: number;
  lang?: string;
}

export interface Use {
  name: string;
  offset: number;
}

/** The file with all but its scripts blanked. They parse as one program, since they share one scope. */
export function programOf(code: string, scripts: Script[]): { text: string; lang: Language } {
  let text = "";
  let lang: Language = "jsx";
  for (const script of scripts.toSorted((a, b) => a.start - b.start)) {
    const own = languageOf(script.lang?.replace("typescript", "ts") ?? "js");
    if (lang === "jsx" || own === "tsx") lang = own;
    // The closing tag's place ends a last line comment or an open statement.
    text = `${text.padEnd(script.start)}${code.slice(script.start, script.end)}\n;`;
  }
  return { text, lang };
}

/** Where the text has one of the names as a whole word that is no member, with `after` next. */
export function wordsIn(text: string, names: string[], after = ""): Use[] {
  const any = names.join("|").replaceAll(/[$.]/g, "\\$&");
  const word = new RegExp(
    String.raw`(?<![\p{ID_Continue}$]|(?<!\.\.)\.)(?:${any})(?![\p{ID_Continue}$])(?=${after})`,
    "gu",
  );
  return Array.from(text.matchAll(word), ({ 0: name, index }) => ({ name, offset: index }));
}

/** What follows a name that is called: a member, type arguments, and the parenthesis. */
export const CALL = String.raw`(?:\.\w+)?(?:<[^()]*>)?\(`;

const CALL_WITH_SELECTOR = String.raw`${CALL}(?:\)\()?(?:[^()]|\([^()]*\))*?=>`;

/** Without Vue's `<script setup>`, a name in the markup is a prop or a method. These uses plainly mean the macro. */
export function callsWithSelector(code: string, uses: Use[]): Use[] {
  return uses.filter(use => wordsIn(code, [use.name], CALL_WITH_SELECTOR).some(({ offset }) => offset === use.offset));
}

const MEMBER = String.raw`\??\.[\p{ID_Start}$_]|(?:\?\.)?\[`;

/** For markup that no parser reads: the names that are written as a call or with a member, which prose seldom is. */
export function writtenUses(markup: string, names: string[]): Use[] {
  const isAddress = ({ offset }: Use): boolean => /[/@-]/.test(markup.charAt(offset - 1));
  const members = wordsIn(markup, names, `(?!${CALL})(?:${MEMBER})`).filter(
    use => !isAddress(use) && !markup.startsWith(MACRO_MODULE, use.offset),
  );
  return [...wordsIn(markup, names, CALL), ...members].toSorted((a, b) => a.offset - b.offset);
}
