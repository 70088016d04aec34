import type TS from "typescript";
import { armsOf, type Compiler, descendants, isVisible } from "../../compiler";
import { firstOf } from "../../first-of";
import type { Step } from "../paths/path";
import type { ResolvedSite } from "../paths/resolve";
import { enclosingScopes } from "../syntax/scopes";
import type { NameCandidates } from "./candidates";
import type { Forms } from "./forms";
import type { ModelIds } from "./identity";
import { type FormIngredients, ingredientsOf } from "./ingredients";
import { memberTypes } from "./members";
import type { ModelName } from "./model-name";
import type { TypeText } from "./type-text";

/** Chooses how to write each site's model. */
export class ModelNames {
  /** For each model, the name that a binding at the top of the file can have. */
  private readonly chosen = new Map<number, { written: TypeText; type: TS.Type }>();

  constructor(
    private readonly compiler: Compiler,
    private readonly models: ModelIds,
    private readonly forms: Forms,
    private readonly candidates: NameCandidates,
  ) {}

  /** One that holds for the whole file if there is any, and otherwise one that holds at the site. */
  nameOf(found: ResolvedSite): ModelName | undefined {
    const { whole } = found;
    if (!whole) return this.nameOfWhole(found);
    const inWhole = { ...found, model: whole.model, steps: [...whole.steps, ...found.steps] };
    const own = firstOf(
      this.candidates.ownNamesOf(found.model),
      written => written && this.nameInScope(written, found.model, [], found),
    );
    const name = own?.scope ? own : this.nameOfWhole(inWhole, whole.steps);
    return name && { ...name, words: [...(name === own ? name.words.slice(0, 1) : []), ...wordsForPart(whole.steps)] };
  }

  /** With steps, it names the part of the model that they lead to. */
  private nameOfWhole(found: ResolvedSite, toPart: Step[] = []): ModelName | undefined {
    const named = (written: TypeText | undefined, type: TS.Type): ModelName | undefined =>
      written && this.nameInScope(this.candidates.partOf(written, type, toPart), type, ingredients.labels, found);
    const model = this.models.idOf(found.model);
    const ingredients = ingredientsOf(this.compiler, this.forms, found);
    let local: ModelName | undefined;
    for (const { written, type } of this.textsFor(found, ingredients, this.chosen.get(model))) {
      const name = named(written, type);
      if (name?.scope === found.node.getSourceFile()) {
        if (!this.chosen.has(model)) this.chosen.set(model, { written: written!, type });
        return name;
      }
      if (!local || (name?.scope && !local.scope)) local = name;
    }
    if (local || found.circular) return local;
    for (const written of this.candidates.namesFromWitnesses(found)) {
      if ((local = named(written, found.model))) return local;
    }
    const inferred = this.candidates.ofMethod(found);
    return named(inferred, found.model);
  }

  private *textsFor(
    found: ResolvedSite,
    ingredients: FormIngredients,
    chosen: { written: TypeText; type: TS.Type } | undefined,
  ): Generator<{ written?: TypeText; type: TS.Type }> {
    if (chosen && this.hasPath(chosen.type, found)) yield chosen;
    for (const type of this.typesToName(found, ingredients)) {
      for (const written of this.candidates.namesOf(type, ingredients, found)) yield { written, type };
    }
  }

  /**
   * The types to name. A model that is inferred from default values yields to the form's schema or type, as that is what a
   * person renames. One that is cut from a schema in place, as by `.omit()`, makes do with the whole. The
   * members of a type parameter are those of its constraint.
   */
  private *typesToName(found: ResolvedSite, ingredients: FormIngredients): Generator<TS.Type> {
    const { model } = found;
    const constraint = model.isTypeParameter() ? model.getConstraint() : undefined;
    if (constraint && this.hasPath(constraint, found)) yield constraint;
    const member = this.firstMember(model, found);
    const isInferred = member && this.compiler.ts.isObjectLiteralExpression(member.parent) && !found.schema;
    const inputs = isInferred
      ? [...this.candidates.otherTypesOfValues(ingredients)].filter(it => this.hasPath(it, found))
      : [];
    const shares = (input: TS.Type): boolean => this.firstMember(input, found) === member;
    if (!inputs.some(shares)) yield* inputs.slice(0, 1);
    yield model;
    yield* inputs.filter(shares);
  }

  private firstMember(type: TS.Type, { steps }: ResolvedSite): TS.Node | undefined {
    const { key } = steps[0];
    const members = armsOf(type).flatMap(arm => (typeof key === "string" && arm.getProperty(key)) || []);
    return (members[0] ?? type.getProperties()[0])?.declarations?.[0];
  }

  private hasPath(type: TS.Type, { model, steps }: ResolvedSite): boolean {
    return type === model || memberTypes(this.compiler, type, steps) !== undefined;
  }

  private nameInScope(written: TypeText, type: TS.Type, labels: string[], found: ResolvedSite): ModelName | undefined {
    const { compiler } = this;
    const { ts } = compiler;
    const { node: site } = found;
    const { text, uses, imports, word, isGuess } = written;
    if (!uses.every(name => isVisible(compiler, name, site))) return undefined;
    const queried = new Set([...text.matchAll(/typeof ([^\s.>[\]),]+)/g)].map(([, name]) => name));
    const declarations = uses.flatMap(name => this.declarationsOf(name, queried.has(name.text)));
    const isCircular = this.dependsOn(declarations, site);
    if (isCircular && (found.circular || !found.library.isValidator)) return undefined;

    const scopes = [...enclosingScopes(ts, site)];
    const parents = declarations.map(declaration => [...enclosingScopes(ts, declaration)][0]);
    const innermost = scopes.find(scope => parents.includes(scope)) ?? site.getSourceFile();
    const body = (innermost as TS.FunctionLikeDeclaration).body ?? innermost;
    // A class's type parameter and a namespace's member are not in a scope that a binding could go into.
    const isThere = ts.isBlock(body) || (ts.isSourceFile(body) && uses.every(name => isVisible(compiler, name, body)));
    const statements = declarations.map(node => ts.findAncestor(node, ({ parent }) => parent === body));
    const functions = scopes.filter(ts.isFunctionLike).toReversed();
    const words = [word, ...labels, ...functions.map(each => ts.getNameOfDeclaration(each)?.getText())];
    return {
      text,
      imports,
      words: words.filter(each => each !== undefined),
      scope: isThere && !isCircular ? (body as TS.Block | TS.SourceFile) : undefined,
      declaredAt: Math.max(0, ...statements.map(statement => statement?.end ?? 0)),
      isConfirmed: !isGuess && !isCircular && memberTypes(compiler, type, found.steps) !== undefined,
    };
  }

  /** Whether the declarations lead to a constant or a function that holds the site, whose type may then depend on itself. */
  private dependsOn(declarations: TS.Node[], site: TS.Node): boolean {
    const { ts } = this.compiler;
    const pending = new Set(declarations);
    for (const declaration of pending) {
      if (declaration.pos <= site.pos && site.end <= declaration.end) return true;
      if (ts.isFunctionLike(declaration) || ts.isVariableDeclaration(declaration)) continue;
      for (const node of descendants(declaration)) {
        const name = ts.isTypeQueryNode(node) ? node.exprName : ts.isTypeReferenceNode(node) && node.typeName;
        if (!name || !ts.isIdentifier(name)) continue;
        for (const next of this.declarationsOf(name, ts.isTypeQueryNode(node))) pending.add(next);
      }
    }
    return false;
  }

  /** Those in the name's own file. A type and a value may share a name, as a model and its component do. */
  private declarationsOf(name: TS.Identifier, isValue: boolean): TS.Node[] {
    const { ts, checker } = this.compiler;
    const { Value, Type, Namespace, Alias } = ts.SymbolFlags;
    const symbol = checker.resolveName(name.text, name, (isValue ? Value : Type | Namespace) | Alias, false);
    const isOther = (node: TS.Node): boolean =>
      isValue
        ? ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node)
        : ts.isVariableDeclaration(node) || ts.isFunctionDeclaration(node);
    return (symbol?.declarations ?? []).filter(node => node.getSourceFile() === name.getSourceFile() && !isOther(node));
  }
}

/** `line` for `lines[i]`, and then with its parent's name in front. */
function wordsForPart(steps: Step[]): string[] {
  const names = steps.flatMap(({ key }, i) => {
    if (typeof key !== "string") return [];
    const isList = i + 1 < steps.length && typeof steps[i + 1].key !== "string";
    return isList ? key.replace(/ies$/, "y").replace(/(?<=ss|x|ch|sh)es$|(?<!s)s$/, "") : key;
  });
  return [...names.slice(-1), names.slice(-2).join("_"), `${names.at(-1) ?? "list"}_item`];
}
