import type TS from "typescript";
import { descendants, type TypeScript } from "../compiler";

/** How a file is written, and which names it has taken. */
export class Layout {
  readonly lineEnd: string;
  readonly semicolon: string;
  /** Whether a lone parameter of an arrow has parentheses. */
  readonly parenthesizes: boolean;
  /** Every name but those of members, in any scope. */
  readonly names = new Set<string>();
  private readonly quote: string;

  constructor(
    readonly ts: TypeScript,
    readonly file: TS.SourceFile,
  ) {
    let quote: string | undefined;
    let parentheses = 0;
    let semicolons = 0;
    for (const node of descendants(file)) {
      if (ts.isIdentifier(node) && !namesMember(ts, node)) this.names.add(node.text);
      else if (ts.isStringLiteral(node) && !ts.isJsxAttribute(node.parent)) quote ??= file.text[node.end - 1];
      else if (ts.isImportDeclaration(node) || ts.isVariableStatement(node) || ts.isExpressionStatement(node)) {
        semicolons += file.text[node.end - 1] === ";" ? 1 : -1;
      } else if (ts.isArrowFunction(node) && node.parameters.length === 1 && !node.type && !node.modifiers) {
        const [parameter] = node.parameters;
        if (parameter.getText() === parameter.name.getText() && ts.isIdentifier(parameter.name)) {
          parentheses += node.getStart() === parameter.getStart() ? -1 : 1;
        }
      }
    }
    this.lineEnd = /\r\n?|\n/.exec(file.text)?.[0] ?? "\n";
    this.semicolon = semicolons < 0 ? "" : ";";
    this.parenthesizes = parentheses > 0;
    this.quote = quote ?? '"';
  }

  string(text: string): string {
    const json = JSON.stringify(text);
    return this.quote === '"' ? json : `'${json.slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;
  }

  /** Lines to follow the statement that ends at the offset, and the comments on its line. */
  linesAfter(end: number, lines: string[]): { start: number; end: number; text: string } {
    const { text } = this.file;
    let at = this.ts.getTrailingCommentRanges(text, end)?.at(-1)?.end ?? end;
    while (text[at] === " " || text[at] === "\t") at++;
    const sharesLine = /\S/.test(text.charAt(at));
    return { start: at, end: at, text: ["", ...lines, ...(sharesLine ? [""] : [])].join(this.lineEnd) };
  }
}

function namesMember(ts: TypeScript, name: TS.Identifier): boolean {
  const { parent } = name;
  const isMember =
    ts.isPropertyAccessExpression(parent) ||
    ts.isPropertyAssignment(parent) ||
    ts.isJsxAttribute(parent) ||
    ts.isTypeElement(parent) ||
    ts.isClassElement(parent);
  return isMember && parent.name === name;
}
