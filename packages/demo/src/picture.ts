// Prints the README's picture as SVG: the form after a Rename, with strings and with pathof.
import { Editor, placeOf, type Span } from "./editor";
import { converted, withStrings } from "./form";

const [OLD_NAME, NEW_NAME, LOOKED_UP] = ["email", "inbox", "qty"];
const [CHARACTER, LINE, MARGIN, HEADER] = [7.8, 20, 18, 58];

const STYLE = `
text { font: 13px Menlo, "DejaVu Sans Mono", "Liberation Mono", monospace; fill: #d8dee9; white-space: pre }
.title, .note { font: 14px system-ui, sans-serif }
.title { font-size: 16px; font-weight: 600; fill: #fff }
.keyword { fill: #c9a0ff } .string { fill: #f0c987 }
.panel { fill: #1b2029 } .rule { stroke: #394252 }
.renamed { fill: #1f6b3d } text.good { fill: #6fdc95 }
.error { stroke: #ff7b72; stroke-width: 2; stroke-dasharray: 3 2 } text.bad { fill: #ff7b72 }
.definition { fill: none; stroke: #6cb6ff; stroke-width: 1.5 } text.link { fill: #6cb6ff }
`;

function element(name: string, attributes: Record<string, string | number>, content = ""): string {
  const written = Object.entries(attributes).map(
    ([key, value]) => ` ${key}="${typeof value === "number" ? Math.round(value * 10) / 10 : value}"`,
  );
  return `<${name}${written.join("")}>${content}</${name}>`;
}

function escaped(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
}

function count(items: unknown[], noun: string): string {
  return `${items.length} ${noun}${items.length === 1 ? "" : "s"}`;
}

class Panel {
  readonly width: number;
  readonly rows: number;
  private readonly editor: Editor;

  constructor(
    private readonly title: string,
    source: string,
  ) {
    this.editor = new Editor(source);
    this.editor.rename(OLD_NAME, NEW_NAME);
    const lines = this.editor.text.trimEnd().split("\n");
    this.rows = lines.length;
    this.width = Math.ceil(Math.max(...lines.map(line => line.length)) * CHARACTER) + 3 * MARGIN;
  }

  draw(left: number, height: number): string {
    const renamed = this.editor.reach(NEW_NAME);
    const errors = this.editor.errors();
    const use = { start: this.editor.text.lastIndexOf(LOOKED_UP), length: LOOKED_UP.length };
    const definition = this.editor.definitionAt(use.start);
    const found = definition ? `line ${placeOf(this.editor.text, definition.start).row + 1}` : "nothing found";
    const note = (kind: string, y: number, text: string): string =>
      element("text", { class: `note ${kind}`, x: MARGIN, y }, text);

    const parts = [
      element("rect", { class: "panel", width: this.width, height, rx: 8 }),
      element("text", { class: "title", x: MARGIN, y: 29 }, this.title),
      ...[HEADER - 14, height - 66].map(y => element("path", { class: "rule", d: `M0 ${y}H${this.width}` })),
      ...renamed.map(span => this.box("renamed", span)),
      ...errors.map(span => this.underline(span)),
      this.box("definition", use),
      ...(definition ? [this.box("definition", definition), this.arrow(use, definition)] : []),
      ...this.code(),
      note(
        errors.length > 0 ? "bad" : "good",
        height - 40,
        `Rename ${OLD_NAME} to ${NEW_NAME}: ${count(renamed, "place")} changed, ${count(errors, "error")} left`,
      ),
      note("link", height - 17, `Go to Definition on ${LOOKED_UP}: ${found}`),
    ];
    return element("g", { transform: `translate(${left})` }, `\n${parts.join("\n")}\n`);
  }

  /** Each token is placed by its column, so that the marks fit in any monospaced font. */
  private code(): string[] {
    const { text } = this.editor;
    const lines = new Map<number, string>();
    for (const { start, length, kind } of this.editor.tokens()) {
      const token = text.slice(start, start + length);
      if (token.trim() === "") continue;
      const { x, y } = this.corner(start);
      const colour = /keyword|string/.exec(kind)?.[0];
      lines.set(y, (lines.get(y) ?? "") + element("tspan", colour ? { x, class: colour } : { x }, escaped(token)));
    }
    return [...lines].map(([y, tokens]) => element("text", { y: y + 14 }, tokens));
  }

  private box(kind: string, { start, length }: Span): string {
    const { x, y } = this.corner(start);
    return element("rect", { class: kind, x: x - 1, y, width: length * CHARACTER + 2, height: LINE - 1, rx: 3 });
  }

  private underline({ start, length }: Span): string {
    const { x, y } = this.corner(start);
    return element("line", { class: "error", x1: x, x2: x + length * CHARACTER, y1: y + LINE - 1, y2: y + LINE - 1 });
  }

  /** It runs from one line's end to the other's, round the code. */
  private arrow(from: Span, to: Span): string {
    const [tail, head] = [from, to].map(({ start }) => {
      const { x, y } = this.corner(this.editor.text.indexOf("\n", start));
      return { x: Math.round(x + CHARACTER), y: y + LINE / 2 };
    });
    const d = `M${tail.x} ${tail.y}H${this.width - MARGIN}V${head.y}H${head.x}m7 -5l-7 5l7 5`;
    return element("path", { class: "definition", d });
  }

  private corner(offset: number): { x: number; y: number } {
    const { row, column } = placeOf(this.editor.text, offset);
    return { x: MARGIN + column * CHARACTER, y: HEADER + row * LINE };
  }
}

const [strings, selectors] = [new Panel("Strings", withStrings), new Panel("pathof", converted)];
const height = HEADER + Math.max(strings.rows, selectors.rows) * LINE + 78;
const middle = strings.width + 10;
const width = middle + selectors.width;
const content = ["", element("style", {}, STYLE), strings.draw(0, height), selectors.draw(middle, height), ""];
const attributes = { xmlns: "http://www.w3.org/2000/svg", viewBox: `0 0 ${width} ${height}`, width, height };
console.log(element("svg", attributes, content.join("\n")));
