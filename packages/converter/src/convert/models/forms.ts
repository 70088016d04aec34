import type TS from "typescript";
import { type Compiler, isVisible } from "../../compiler";
import { typeAtKeys } from "../flow/trace";
import { LIBRARIES } from "../libraries/index";
import { modelOfForm } from "../libraries/queries";
import type { ResolvedSite } from "../paths/resolve";
import { isChain, rootOf } from "../syntax/expressions";
import { boundNamesOf, declarationsIn, enclosingScopes } from "../syntax/scopes";
import type { ModelIds } from "./identity";

/** A form or a value that can stand for a model at a site. */
export interface Witness {
  /** A name, or a chain of members. */
  node: TS.Expression;
  text: string;
  /** The name that the chain starts with, unless that is `this`. */
  root?: TS.Identifier;
  isForm: boolean;
  /** Whether the macro is sure to read this model from it. */
  isConfirmed: boolean;
}

/** Tells forms by their types, and finds what holds a site's model. */
export class Forms {
  private readonly formModels = new Map<TS.Type, number | undefined>();

  constructor(
    private readonly compiler: Compiler,
    private readonly models: ModelIds,
  ) {}

  modelIdOf(type: TS.Type): number | undefined {
    if (!this.formModels.has(type)) {
      const has = (member: string): boolean => type.getNonNullableType().getProperty(member) !== undefined;
      const [model] = LIBRARIES.filter(({ form }) => form?.witnessMembers.every(has)).flatMap(
        library => modelOfForm(this.compiler, library, type) ?? [],
      );
      this.formModels.set(type, model && this.models.idOf(model));
    }
    return this.formModels.get(type);
  }

  /** Whether `ModelOf` is sure to read the model from it. For a part of a form, such as its `control`, it is not. */
  showsItsValues(form: TS.Type): boolean {
    const shown = LIBRARIES.map(library => library.form && typeAtKeys(this.compiler, form, library.form.valuesAt));
    return !form.isUnion() && shown.some(values => values && this.models.idOf(values) === this.modelIdOf(form));
  }

  /** The site's own form first, and then the variables around it from the nearest. */
  *witnessesAt({ node: site, model: type, owner, beside }: ResolvedSite): Generator<Witness> {
    const { ts } = this.compiler;
    const model = this.models.idOf(type);
    const taken = owner && ts.isObjectBindingPattern(owner) ? owner.parent.initializer : owner;
    // For `control={form.control}`, the form is the shorter.
    const given = beside.flatMap(chain => (ts.isPropertyAccessExpression(chain) ? [chain.expression, chain] : chain));
    for (const chain of taken && isChain(ts, taken) ? [taken, ...given] : given) {
      const witness = this.witnessOf(chain, model, site);
      if (witness?.isForm) yield witness;
    }
    for (const scope of enclosingScopes(ts, site)) {
      // The type of a declaration that is not complete may depend on the site.
      const declarations = ts.isSourceFile(scope) ? [] : declarationsIn(ts, scope).filter(({ end }) => end <= site.pos);
      for (const name of declarations.flatMap(declaration => boundNamesOf(ts, declaration.name))) {
        const witness = this.witnessOf(name, model, site);
        if (witness) yield witness;
      }
    }
  }

  private witnessOf(node: TS.Expression, model: number, site: TS.Node): Witness | undefined {
    const type = this.compiler.checker.getTypeAtLocation(node);
    const isForm = this.modelIdOf(type) === model;
    if (!isForm && this.models.idOf(type) !== model) return undefined;
    const root = rootOf(this.compiler, node);
    if (root && !isVisible(this.compiler, root, site)) return undefined;
    // A union may be narrowed at the site.
    return {
      node,
      text: node.getText().replaceAll(/\s+/g, ""),
      root,
      isForm,
      isConfirmed: isForm ? this.showsItsValues(type) : !type.isUnion(),
    };
  }
}
