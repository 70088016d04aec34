import type TS from "typescript";
import { type Compiler, isVisible } from "../../compiler";
import { LIBRARIES } from "../libraries/index";
import { modelOfForm } from "../libraries/library";
import type { Typed } from "../paths/resolve";
import { isChain, rootOf } from "../syntax/expressions";
import { declarationsIn, namesOf, scopesAround } from "../syntax/scopes";
import type { Models } from "./identity";

/** A form or a value that can stand for a model at a site. */
export interface Holder {
  /** A name, or a chain of members. */
  node: TS.Expression;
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
    private readonly models: Models,
  ) {}

  modelOf(type: TS.Type): number | undefined {
    if (!this.formModels.has(type)) {
      const has = (member: string): boolean => type.getNonNullableType().getProperty(member) !== undefined;
      const [model] = LIBRARIES.filter(({ form }) => form?.members.every(has)).flatMap(
        library => modelOfForm(this.compiler, library, type) ?? [],
      );
      this.formModels.set(type, model && this.models.numberOf(model));
    }
    return this.formModels.get(type);
  }

  /** A whole form shows its values, and `ModelOf` reads those. What it makes of a part, only a type check tells. */
  isWhole(form: TS.Type): boolean {
    const { checker } = this.compiler;
    const member = (type: TS.Type | undefined, name: string): TS.Type | undefined => {
      const property = type?.getProperty(name);
      return property && checker.getTypeOfSymbol(property);
    };
    const shown = [
      member(form, "getValues")?.getCallSignatures()[0]?.getReturnType(),
      member(form, "values"),
      member(member(form, "state"), "values"),
    ];
    return !form.isUnion() && shown.some(values => values && this.models.numberOf(values) === this.modelOf(form));
  }

  /** The site's own form first, and then the variables around it from the nearest. */
  *holdersAt({ node: site, model: type, owner, beside }: Typed): Generator<Holder> {
    const { ts } = this.compiler;
    const model = this.models.numberOf(type);
    const taken = owner && ts.isObjectBindingPattern(owner) ? owner.parent.initializer : owner;
    // For `control={form.control}`, the form is the shorter.
    const given = beside.flatMap(chain => (ts.isPropertyAccessExpression(chain) ? [chain.expression, chain] : chain));
    for (const chain of taken && isChain(ts, taken) ? [taken, ...given] : given) {
      const holder = this.holderOf(chain, model, site);
      if (holder?.isForm) yield holder;
    }
    for (const scope of scopesAround(ts, site)) {
      // The type of a declaration that is not complete may depend on the site.
      const declarations = ts.isSourceFile(scope) ? [] : declarationsIn(ts, scope).filter(({ end }) => end <= site.pos);
      for (const name of declarations.flatMap(declaration => namesOf(ts, declaration.name))) {
        const holder = this.holderOf(name, model, site);
        if (holder) yield holder;
      }
    }
  }

  private holderOf(node: TS.Expression, model: number, site: TS.Node): Holder | undefined {
    const type = this.compiler.checker.getTypeAtLocation(node);
    const isForm = this.modelOf(type) === model;
    if (!isForm && this.models.numberOf(type) !== model) return undefined;
    const root = rootOf(this.compiler, node);
    if (root && !isVisible(this.compiler, root, site)) return undefined;
    // A union may be narrowed at the site.
    return { node, root, isForm, isConfirmed: isForm ? this.isWhole(type) : !type.isUnion() };
  }
}

export function textOf({ node }: Holder): string {
  return node.getText().replaceAll(/\s+/g, "");
}
