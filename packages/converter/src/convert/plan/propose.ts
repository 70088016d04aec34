// Step 4: decides what to write for each site.
import type TS from "typescript";
import type { Compiler } from "../../compiler";
import { firstOf } from "../../first-of";
import type { Range } from "../../text/edits";
import type { Layout } from "../../text/layout";
import { referencesTo } from "../flow/references";
import type { Style } from "../libraries/library";
import { NameCandidates } from "../models/candidates";
import { Forms, type Witness } from "../models/forms";
import { ModelIds } from "../models/identity";
import { holdsArray } from "../models/members";
import { ModelNames } from "../models/names";
import type { ProjectImports } from "../models/project";
import { TypeWriter } from "../models/type-text";
import { unresolvedMember } from "../models/unresolved";
import type { ResolvedSite } from "../paths/resolve";
import { Refusal, type SiteOutcome } from "../reasons";
import { isDependencyAt } from "../syntax/hooks";
import { declarationOf } from "../syntax/scopes";
import { BoundSelectors } from "./bound";
import { closuresFor } from "./closures";
import type { InlinedPrefix, Selector } from "./proposal";
import { keepsType, reachesExport } from "./same-type";

const PARAMETERS = ["o", "v", "m", "model"];

/** Gives each of a file's sites a selector, or the reason that it can have none. */
export class Proposer {
  private readonly models: ModelIds;
  private readonly forms: Forms;
  private readonly bound: BoundSelectors;
  /** Undefined for JavaScript, which has no type arguments. */
  private readonly names: ModelNames | undefined;
  /** Which of the names each site has for its parameter. */
  private readonly parameters = new Map<TS.Node, number>();
  private readonly indexed = new Map<TS.Type, boolean>();
  private readonly doubts = new Map<TS.Type, string | undefined>();

  constructor(
    private readonly compiler: Compiler,
    project: ProjectImports,
    private readonly layout: Layout,
  ) {
    const { ts, checker } = compiler;
    const { file } = layout;
    const models = (this.models = new ModelIds(checker));
    const forms = (this.forms = new Forms(compiler, models));
    this.bound = new BoundSelectors(compiler, models, file);
    if (file.flags & ts.NodeFlags.JavaScriptFile) return;
    const typeWriter = new TypeWriter(compiler, project, layout);
    const candidates = new NameCandidates(compiler, models, forms, typeWriter, file);
    this.names = new ModelNames(compiler, models, forms, candidates, typeWriter);
  }

  get warnings(): string[] {
    return [...new Set(this.doubts.values())].filter(doubt => doubt !== undefined);
  }

  selectorFor(found: ResolvedSite, site: SiteOutcome): Selector | Refusal {
    const { compiler } = this;
    const { node, steps, value, isPlain, circular } = found;
    if (reachesExport(compiler, found)) return new Refusal("exported-type");

    const model = this.models.idOf(found.model);
    const style = isPlain && found.style === "bracket" && !this.mayHaveIndex(found.model) ? "dot" : found.style;
    const styles: Style[] = isPlain ? [style, style === "dot" ? "bracket" : "dot"] : [style];
    const ofModel = circular ? [] : this.bound.usableAt(node, model);
    const inStyle = (known: typeof ofModel): string | undefined =>
      firstOf(styles, each => known.find(it => it.style === each))?.name.text;
    const name = inStyle(ofModel) ? undefined : this.names?.nameOf(found);
    const known = name && !name.edit ? [...ofModel, ...this.bound.usableAt(node, name)] : ofModel;
    const bound = inStyle(known);
    const isSettled = bound !== undefined || (name?.isConfirmed && name.scope === node.getSourceFile());
    const outcome = isSettled ? undefined : this.witnessFor(found);
    const witness = outcome instanceof Refusal ? undefined : outcome;
    const closures = isSettled ? undefined : closuresFor(compiler, this.layout, found);
    if (!bound && !name && !witness && !closures) return circular ?? (outcome as Refusal);

    const root = found.whole?.model ?? found.model;
    if (!this.doubts.has(root)) this.doubts.set(root, unresolvedMember(compiler, root));
    const isInDoubt = this.doubts.get(root) !== undefined;
    return {
      ...(found.rest ?? this.rangeOf(node)),
      sites: [site],
      steps,
      value,
      enclosure: this.enclosureOf(found),
      style,
      isPlain,
      isInSchema: found.isInSchema,
      parameter: this.parameterAt(node),
      isInDoubt,
      keepsType: !isInDoubt && (!bound || !name || name.isConfirmed) && keepsType(compiler, found),
      prefixes: found.inlined.flatMap(prefix => this.removable(prefix) ?? []),
      model,
      isShared: found.isSavedType === true,
      isPart: found.whole !== undefined,
      bound,
      name: bound ? undefined : name,
      witness,
      closures,
      boundInOtherStyle: known[0]?.name.text,
    };
  }

  private enclosureOf({ node, isKey, rest }: ResolvedSite): Selector["enclosure"] {
    if (rest) return ["${", "}"];
    const { ts } = this.compiler;
    if (ts.isPropertyAccessExpression(node.parent)) return [node.parent.questionDotToken ? "?.[" : "[", "]"];
    if (isKey) return ["[", "]"];
    return ts.isJsxAttribute(node.parent) ? ["{", "}"] : ["", ""];
  }

  private mayHaveIndex(model: TS.Type): boolean {
    if (!this.indexed.has(model)) this.indexed.set(model, holdsArray(this.compiler, model));
    return this.indexed.get(model)!;
  }

  /** The site's form, or the value that its refinement is given. */
  private witnessFor(found: ResolvedSite): Witness | Refusal {
    let refusal = new Refusal("unnamed-model");
    for (const witness of this.forms.witnessesAt(found)) {
      const declaration = witness.root && declarationOf(this.compiler, witness.root);
      if (!witness.isForm && !(found.schema && declaration && this.compiler.ts.isParameter(declaration))) continue;
      // The form whose method is called is a dependency already.
      const isNew =
        declaration && witness.node !== found.owner && isDependencyAt(this.compiler, declaration, found.node);
      if (isNew) refusal = new Refusal("hook-callback");
      else return witness;
    }
    return refusal;
  }

  private removable(declaration: TS.VariableDeclaration): InlinedPrefix | undefined {
    const { ts } = this.compiler;
    const statement = declaration.parent.parent;
    if (
      !ts.isVariableStatement(statement) ||
      statement.modifiers ||
      statement.declarationList.declarations.length > 1
    ) {
      return undefined;
    }
    const uses = referencesTo(this.compiler, declaration.name as TS.Identifier);
    return { statement, uses: uses.map(use => use.getStart()) };
  }

  /** With the dot before a member's name, and with an `as const`, which a selector neither needs nor allows. */
  private rangeOf(node: TS.Node): Range {
    const { ts } = this.compiler;
    if (ts.isPropertyAccessExpression(node.parent)) return { start: node.parent.expression.end, end: node.end };
    const outer = ts.findAncestor(node.parent, each => !ts.isParenthesizedExpression(each))!;
    const whole = ts.isAssertionExpression(outer) && ts.isConstTypeReference(outer.type) ? outer : node;
    return { start: whole.getStart(), end: whole.end };
  }

  /** A name that shadows nothing: neither what a key uses, nor the parameter of a selector in whose key it is. */
  private parameterAt(site: TS.Node): string {
    const { ts, checker } = this.compiler;
    const outer = ts.findAncestor(site.parent, node => this.parameters.has(node));
    for (let i = outer ? this.parameters.get(outer)! + 1 : 0; ; i++) {
      const name = PARAMETERS[i] ?? `model${i - PARAMETERS.length + 2}`;
      if (checker.resolveName(name, site, ts.SymbolFlags.Value, false)) continue;
      this.parameters.set(site, i);
      return name;
    }
  }
}

/** A path with no index takes the style of most of its model's other paths, so that one binding serves all. */
export function shareStyles(selectors: Selector[]): void {
  const dotLead = new Map<number, number>();
  for (const { model, style, isPlain } of selectors) {
    if (!isPlain && style !== "keys") dotLead.set(model, (dotLead.get(model) ?? 0) + (style === "dot" ? 1 : -1));
  }
  for (const selector of selectors) {
    const lead = selector.isPlain ? dotLead.get(selector.model) : undefined;
    if (lead) selector.style = lead > 0 ? "dot" : "bracket";
  }
}
