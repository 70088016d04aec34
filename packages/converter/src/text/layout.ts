import { spellString } from "@pathof/core";
import type TS from "typescript";
import { descendants, type TypeScript } from "../compiler";
import type { TextEdit } from "./edits";
import { lineEndOf } from "./lines";

/** How a file is written, so that what is added looks like the rest, and which names it has taken. */
export class Layout {
  readonly lineEnd: string;
  readonly semicolon: string;
  /** One level. */
  readonly indent: string;
  /** Whether a lone parameter of an arrow has parentheses. */
  readonly parenthesizes: boolean;
  /** Every name but those of members, in any scope. */
  readonly names = new Set<string>();
  private readonly quote: string;
  private readonly attributeQuote: string;
  private readonly bracesAttributes: boolean;

  /** `text` is the whole file. For a component, `file` has only its scripts, at the same offsets. */
  constructor(
    readonly ts: TypeScript,
    readonly file: TS.SourceFile,
    readonly text: string = file.text,
  ) {
    const votes = { single: 0, singleInJsx: 0, braces: 0, parentheses: 0, semicolons: 0 };
    for (const node of descendants(file)) {
      if (ts.isIdentifier(node) && !isMemberName(ts, node)) this.names.add(node.text);
      else if (ts.isStringLiteral(node)) {
        votes[ts.isJsxAttribute(node.parent) ? "singleInJsx" : "single"] += text[node.end - 1] === "'" ? 1 : -1;
        if (ts.isJsxAttribute(node.parent)) votes.braces--;
        else if (ts.isJsxExpression(node.parent) && ts.isJsxAttribute(node.parent.parent)) votes.braces++;
      } else if (ts.isImportDeclaration(node) || ts.isVariableStatement(node) || ts.isExpressionStatement(node)) {
        votes.semicolons += text[this.endOf(node) - 1] === ";" ? 1 : -1;
      } else if (ts.isArrowFunction(node) && node.parameters.length === 1 && !node.type && !node.modifiers) {
        const [parameter] = node.parameters;
        if (parameter.getText() === parameter.name.getText() && ts.isIdentifier(parameter.name)) {
          votes.parentheses += node.getStart() === parameter.getStart() ? -1 : 1;
        }
      }
    }
    this.lineEnd = lineEndOf(text);
    this.semicolon = votes.semicolons < 0 ? "" : ";";
    this.indent = /\{[\r\n]+([ \t]+)/.exec(text)?.[1] ?? "  ";
    this.parenthesizes = votes.parentheses > 0;
    this.quote = votes.single > 0 ? "'" : '"';
    this.bracesAttributes = votes.braces > 0;
    this.attributeQuote = votes.singleInJsx > 0 ? "'" : '"';
  }

  /** In the file's quotes, unless the others need no escape. */
  string(text: string): string {
    const other = this.quote === "'" ? '"' : "'";
    const quote = text.includes(this.quote) && !text.includes(other) ? other : this.quote;
    const spelled = spellString(text);
    if (quote === '"') return spelled;
    const requoted = spelled.slice(1, -1).replaceAll(/\\.|'/g, found => ({ '\\"': '"', "'": "\\'" })[found] ?? found);
    return `'${requoted}'`;
  }

  /** The text as a quoted JSX attribute. Undefined if the file writes `name={"a"}`, or JSX would misread the text. */
  attribute(text: string): string | undefined {
    const isPlain = spellString(text) === `"${text}"` && !/&|\s\s/.test(text) && !text.includes(this.attributeQuote);
    return isPlain && !this.bracesAttributes ? this.attributeQuote + text + this.attributeQuote : undefined;
  }

  propertyName(text: string): string {
    return isPlainName(text) ? text : this.string(text);
  }

  indentAt(offset: number): string {
    const lineStart = offset - this.file.getLineAndCharacterOfPosition(offset).character;
    return /^[ \t]*/.exec(this.text.slice(lineStart, offset))![0];
  }

  /** Leaves out a semicolon on a later line, as in `;[1].map(f)`, which is there for the next statement. */
  endOf(statement: TS.Node): number {
    const { text } = this;
    if (text[statement.end - 1] !== ";" || !/[\s/]/.test(text[statement.end - 2])) return statement.end;
    const { pos } = statement.getLastToken(this.file) ?? { pos: statement.end };
    return /[\r\n]/.test(text.slice(pos, statement.end)) ? pos : statement.end;
  }

  /** Inserts lines after the statement that ends at the offset, and after the comments on its line. */
  linesAfter(end: number, lines: string[]): TextEdit {
    const at = this.endOfLine(end);
    const sharesLine = /\S/.test(this.text.charAt(at));
    // The edit goes before the line's own end, which passes to the last new line. So it must write the same one.
    const lineEnd = /^(?:\r\n?|\n)/.exec(this.text.slice(at, at + 2))?.[0] ?? this.lineEnd;
    return { start: at, end: at, text: ["", ...lines, ...(sharesLine ? [""] : [])].join(lineEnd) };
  }

  /**
   * Whether a blank line, or the file's end, follows that statement. Only then may lines added after it start with a
   * blank one, because `eject` removes a blank line only where it would otherwise leave two in a row.
   */
  endsParagraph(end: number): boolean {
    return /^(?:\r\n|\r(?!\n)|\n|$)[ \t]*(?:[\r\n]|$)/.test(this.text.slice(this.endOfLine(end)));
  }

  private endOfLine(statementEnd: number): number {
    const { ts, file, text } = this;
    const statement = file.statements.find(each => each.end === statementEnd);
    const end = statement ? this.endOf(statement) : statementEnd;
    let at = ts.getTrailingCommentRanges(text, end)?.at(-1)?.end ?? end;
    while (text[at] === " " || text[at] === "\t") at++;
    return at;
  }
}

/** Whether it can follow a dot. In ASCII only, since older targets allow fewer letters in a name. */
export function isPlainName(text: string): boolean {
  return /^[a-z_$][\w$]*$/i.test(text);
}

function isMemberName(ts: TypeScript, name: TS.Identifier): boolean {
  const { parent } = name;
  const isMember =
    ts.isPropertyAccessExpression(parent) ||
    ts.isPropertyAssignment(parent) ||
    ts.isJsxAttribute(parent) ||
    ts.isTypeElement(parent) ||
    ts.isClassElement(parent);
  return isMember && parent.name === name;
}
