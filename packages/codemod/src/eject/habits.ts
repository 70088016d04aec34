// How the file's authors write, so that what is added looks like the rest.
import { spellString } from "@pathof/core";
import type TS from "typescript";
import { lineEndOf } from "../files/encoding";
import type { Source } from "./source";

export class Habits {
  readonly lineEnd: string;
  readonly semicolon: string;
  readonly indent: string;
  private readonly quote: string;
  private readonly attributeQuote: string;

  constructor(private readonly source: Source) {
    const { ts, file, text, strings } = source;
    const commonest = (literals: TS.StringLiteral[]): string =>
      literals.filter(({ end }) => text[end - 1] === "'").length * 2 > literals.length ? "'" : '"';
    this.quote = commonest(strings.filter(({ parent }) => !ts.isJsxAttribute(parent)));
    this.attributeQuote = commonest(strings.filter(({ parent }) => ts.isJsxAttribute(parent)));
    this.lineEnd = lineEndOf(text);
    const sample = file.statements.find(each => ts.isImportDeclaration(each) || ts.isVariableStatement(each));
    this.semicolon = sample && text[sample.end - 1] !== ";" ? "" : ";";
    this.indent = /\{[\r\n]+([ \t]+)/.exec(text)?.[1] ?? "  ";
  }

  string(text: string): string {
    const other = this.quote === "'" ? '"' : "'";
    const quote = text.includes(this.quote) && !text.includes(other) ? other : this.quote;
    const spelled = spellString(text);
    if (quote === '"') return spelled;
    const requoted = spelled.slice(1, -1).replaceAll(/\\.|'/g, found => ({ '\\"': '"', "'": "\\'" })[found] ?? found);
    return `'${requoted}'`;
  }

  /** Undefined if JSX, which has entities and no escapes, would read the text differently. */
  attribute(text: string): string | undefined {
    const isPlain = spellString(text) === `"${text}"` && !/&|\s\s/.test(text) && !text.includes(this.attributeQuote);
    return isPlain ? this.attributeQuote + text + this.attributeQuote : undefined;
  }

  /** In ASCII only, since older targets allow fewer letters in a name. */
  isName(text: string): boolean {
    return /^[a-z_$][\w$]*$/i.test(text);
  }

  propertyName(text: string): string {
    return this.isName(text) ? text : this.string(text);
  }

  indentAt(offset: number): string {
    const { file, text } = this.source;
    const lineStart = offset - file.getLineAndCharacterOfPosition(offset).character;
    return /^[ \t]*/.exec(text.slice(lineStart, offset))?.[0] ?? "";
  }
}
