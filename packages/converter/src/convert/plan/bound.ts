import type TS from "typescript";
import { type Compiler, descendants, isVisible } from "../../compiler";
import type { ModelIds } from "../models/identity";
import type { ModelName } from "../models/model-name";
import { isDependencyAt } from "../syntax/hooks";
import { importedName } from "../syntax/imports";

interface Bound {
  name: TS.Identifier;
  model: number;
  /** The type argument, as it is written. */
  text: string;
  style: string;
}

/** The bindings that a file has already: `const at = pathof<Order>()`. */
export class BoundSelectors {
  private readonly all: Bound[] = [];

  constructor(
    private readonly compiler: Compiler,
    models: ModelIds,
    file: TS.SourceFile,
  ) {
    const { ts, checker } = compiler;
    const macro = importedName(ts, file, "pathof");
    for (const node of macro === undefined ? [] : descendants(file)) {
      if (!ts.isVariableDeclaration(node) || !ts.isIdentifier(node.name)) continue;
      const call = node.initializer;
      if (!call || !ts.isCallExpression(call) || call.arguments.length > 0 || !call.typeArguments) continue;
      const [callee, style = "dot"] = call.expression.getText().split(".");
      const [type] = call.typeArguments;
      if (callee === macro)
        this.all.push({
          name: node.name,
          model: models.idOf(checker.getTypeFromTypeNode(type)),
          text: type.getText(),
          style,
        });
    }
  }

  /** Those of a model, given by its number or its name, that are declared above the site and that it may use. */
  usableAt(site: TS.Node, model: number | ModelName): Bound[] {
    const { compiler } = this;
    const isOfModel = ({ name, model: id, text }: Bound): boolean =>
      typeof model === "number"
        ? id === model
        : text === model.text && name.parent.parent.parent.parent === model.scope;
    return this.all
      .filter(isOfModel)
      .filter(
        ({ name }) => name.end <= site.pos && isVisible(compiler, name, site) && !isDependencyAt(compiler, name, site),
      );
  }
}
