import type TS from "typescript";
import { type Compiler, descendants, isVisible } from "../../compiler";
import type { Style } from "../libraries/library";
import type { ModelIds } from "../models/identity";

/** The selectors that a file has bound already: `const at = pathof<Order>()`. */
export class BoundSelectors {
  private readonly names = new Map<string, TS.Identifier[]>();

  /** `macro` is what the file calls `pathof`. */
  constructor(
    private readonly compiler: Compiler,
    models: ModelIds,
    file: TS.SourceFile,
    macro: string | undefined,
  ) {
    const { ts, checker } = compiler;
    for (const node of macro === undefined ? [] : descendants(file)) {
      if (!ts.isVariableDeclaration(node) || !ts.isIdentifier(node.name)) continue;
      const call = node.initializer;
      if (!call || !ts.isCallExpression(call) || call.arguments.length > 0 || !call.typeArguments) continue;
      const [callee, style = "dot"] = call.expression.getText().split(".");
      if (callee !== macro) continue;
      const key = `${models.idOf(checker.getTypeFromTypeNode(call.typeArguments[0]))} ${style}`;
      this.names.set(key, [...(this.names.get(key) ?? []), node.name]);
    }
  }

  /** Those that are declared above the site, and that it can see. */
  visibleAt(site: TS.Node, model: number, styles: Style[]): TS.Identifier[] {
    const names = styles.flatMap(style => this.names.get(`${model} ${style}`) ?? []);
    return names.filter(name => name.end <= site.pos && isVisible(this.compiler, name, site));
  }
}
