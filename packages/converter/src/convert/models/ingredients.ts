import type TS from "typescript";
import type { Compiler } from "../../compiler";
import { LIBRARIES } from "../libraries/index";
import type { ResolvedSite } from "../paths/resolve";
import { isChain, rootOf, writtenNameOf } from "../syntax/expressions";
import { declarationOf } from "../syntax/scopes";
import type { Forms } from "./forms";

/** Where a site's form comes from, which is where a name for its model is likely to be. */
export interface FormIngredients {
  /** The names that it is made from, such as its hook, its schema and its default values. */
  values: TS.Identifier[];
  /** What it, or the props that hold it, are annotated with. */
  types: TS.TypeNode[];
  /** What it is called, as a variable and as a member. */
  labels: string[];
}

/** How many names to follow. A form is made from a few; the rest are those of a large initial value. */
const REACH = 40;

export function ingredientsOf(compiler: Compiler, forms: Forms, found: ResolvedSite): FormIngredients {
  const { ts } = compiler;
  const ingredients: FormIngredients = { values: [], types: [], labels: [] };
  const seen = new Set<TS.Node>();

  function followForm(declaration: TS.Node | undefined): void {
    if (!declaration || seen.has(declaration)) return;
    seen.add(declaration);
    const name = (declaration as TS.BindingElement).propertyName ?? (declaration as TS.NamedDeclaration).name;
    if (name && ts.isIdentifier(name)) ingredients.labels.push(name.text);
    if (ts.isBindingElement(declaration)) return followForm(declaration.parent.parent);
    if (!ts.isVariableDeclaration(declaration) && !ts.isParameter(declaration)) return;
    if (declaration.type) ingredients.types.push(declaration.type);
    else if (ts.isParameter(declaration)) followCallback(declaration.parent);
    else if (declaration.initializer) followExpression(declaration.initializer);
  }

  function followExpression(node: TS.Node): void {
    if (!isChain(ts, node)) return gather(node);
    if (ts.isPropertyAccessExpression(node)) ingredients.labels.push(node.name.text);
    const root = rootOf(compiler, node);
    followForm(root && declarationOf(compiler, root));
  }

  /** A function is handed its form by the call or the element that it is written in, or has it as `FC<Props>`. */
  function followCallback({ parent }: TS.Node): void {
    if (ts.isVariableDeclaration(parent)) {
      ingredients.types.push(...((parent.type as TS.TypeReferenceNode | undefined)?.typeArguments ?? []));
    } else gatherEnclosingCall(parent);
  }

  function gatherEnclosingCall(node: TS.Node): void {
    const enclosing = ts.findAncestor(node, it => ts.isCallLikeExpression(it) || ts.isJsxElement(it) || ts.isBlock(it));
    if (enclosing && !ts.isBlock(enclosing)) gather(ts.isJsxElement(enclosing) ? enclosing.openingElement : enclosing);
  }

  function gather(node: TS.Node): void {
    if (ts.isTypeNode(node) || ts.isBlock(node) || ingredients.values.length >= REACH) return;
    if (ts.isPropertyAccessExpression(node)) return gather(node.expression);
    const isOption = ts.isObjectLiteralElementLike(node) || ts.isJsxAttribute(node);
    if (isOption && LIBRARIES.some(({ form }) => form?.valueHandlers?.includes(writtenNameOf(node)))) {
      return;
    }
    if (ts.isPropertyAssignment(node) || ts.isJsxAttribute(node)) return node.initializer && gather(node.initializer);
    if (!ts.isIdentifier(node)) return node.forEachChild(gather);
    const declaration = declarationOf(compiler, node);
    if (!declaration || seen.has(declaration)) return;
    seen.add(declaration);
    ingredients.values.push(node);
    const isOwn = ts.isVariableDeclaration(declaration) && declaration.getSourceFile() === node.getSourceFile();
    if (isOwn && declaration.initializer) gather(declaration.initializer);
  }

  const { node, model, owner, schema } = found;
  if (schema) {
    gather(schema);
    return ingredients;
  }
  const [witness] = forms.witnessesAt(found);
  if (witness) followExpression(witness.node);
  if (owner && ts.isObjectBindingPattern(owner)) followForm(owner.parent);
  else if (owner) followExpression(owner);
  // With no form in sight, the default values that the model is inferred from lead to the call that makes it.
  const member = witness || owner ? undefined : model.getProperties()[0]?.declarations?.[0];
  if (member?.getSourceFile() === node.getSourceFile()) gatherEnclosingCall(member);
  return ingredients;
}
