import { FunctionDeclaration, Node, StringLiteralExpression } from "assemblyscript";

/**
 * A transform for the compiler. It moves each string in the functions of the core's messages to `text`, and leaves a
 * call of `loadMessageText` in its place. So a file with no error does not pay for them: see src/host/data.ts.
 */
export class MessageExtractor {
  text = Buffer.alloc(0);

  afterParse({ sources }) {
    const files = sources.filter(({ internalPath }) => internalPath.includes("core/src/messages/"));
    this.#replaceStrings(files.flatMap(({ statements }) => statements.filter(it => it instanceof FunctionDeclaration)));
  }

  #replaceStrings(parent) {
    for (const [key, child] of Object.entries(parent)) {
      if (child instanceof StringLiteralExpression) parent[key] = this.#callFor(child);
      else if (child instanceof Node || Array.isArray(child)) this.#replaceStrings(child);
    }
  }

  #callFor({ value, range }) {
    const bytes = Buffer.from(value);
    const place = [this.text.length, bytes.length].map(n => Node.createIntegerLiteralExpression(i64_new(n), range));
    this.text = Buffer.concat([this.text, bytes]);
    return Node.createCallExpression(Node.createIdentifierExpression("loadMessageText", range), null, place, range);
  }
}
