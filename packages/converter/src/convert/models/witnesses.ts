import type TS from "typescript";
import { type Compiler, descendants, isVisible } from "../../compiler";
import { LIBRARIES } from "../libraries/index";
import { modelOfForm } from "../libraries/library";
import type { Witness } from "../proposal";
import type { Found } from "../sites/index";
import { isChain } from "../slot";
import type { Models } from "./identity";
import { declarationsIn, namesOf, scopesAround } from "../scopes";

interface Variable {
  name: TS.Identifier;
  isForm: boolean;
  /** Where its declaration ends. Before that, its type may depend on the site. */
  from: number;
}

/** Finds a form or a value that can stand for a site's model. */
export class Witnesses {
  private readonly scopes = new Map<TS.Node, Map<number, Variable[]>>();
  private readonly forms = new Map<TS.Type, number | undefined>();
  private readonly standIns = new Map<TS.Node, Witness | undefined>();
  /** The scopes that a stand-in was added to, and those around them, where a second would clash with it. */
  private readonly extended = new Map<TS.Node, "here" | "within">();

  constructor(
    private readonly compiler: Compiler,
    private readonly models: Models,
  ) {}

  find(model: number, { node, owner, beside: given, library }: Found): Witness | undefined {
    const { ts, checker } = this.compiler;
    // For `control={form.control}`, the form is the shorter witness.
    const beside = given.flatMap(it => (ts.isPropertyAccessExpression(it) ? [it.expression, it] : it));
    const chains = owner && isChain(ts, owner) ? [owner, ...beside] : beside;
    const form = chains.find(chain => this.modelOfForm(checker.getTypeAtLocation(chain)) === model);
    if (form) return { text: form.getText().replace(/\s+/g, "") };

    const variable = this.variableFor(model, node);
    if (variable) return { text: variable.name.text };

    const standIn = library.form?.standIn;
    if (!standIn || !owner || !ts.isObjectBindingPattern(owner)) return undefined;
    if (!this.standIns.has(owner)) this.standIns.set(owner, this.addTo(owner, standIn, model));
    return this.standIns.get(owner);
  }

  private modelOfForm(type: TS.Type): number | undefined {
    if (!this.forms.has(type)) {
      const has = (member: string): boolean => type.getNonNullableType().getProperty(member) !== undefined;
      const [model] = LIBRARIES.filter(({ form }) => form?.members.every(has)).flatMap(
        library => modelOfForm(this.compiler, library, type) ?? [],
      );
      this.forms.set(type, model && this.models.numberOf(model));
    }
    return this.forms.get(type);
  }

  /** The nearest form, or else the nearest value. */
  private variableFor(model: number, site: TS.Node): Variable | undefined {
    let value: Variable | undefined;
    for (const scope of scopesAround(this.compiler.ts, site)) {
      for (const variable of this.variablesIn(scope).get(model) ?? []) {
        if ((value && !variable.isForm) || variable.from > site.pos) continue;
        if (!isVisible(this.compiler, variable.name, site)) continue;
        if (variable.isForm) return variable;
        value = variable;
      }
    }
    return value;
  }

  private variablesIn(scope: TS.Node): Map<number, Variable[]> {
    const { ts, checker } = this.compiler;
    let variables = this.scopes.get(scope);
    if (variables) return variables;
    this.scopes.set(scope, (variables = new Map()));
    for (const declaration of declarationsIn(ts, scope)) {
      for (const name of namesOf(ts, declaration.name)) {
        const type = checker.getTypeAtLocation(name);
        const ofForm = this.modelOfForm(type);
        const model = ofForm ?? this.models.numberOf(type);
        if (!variables.has(model)) variables.set(model, []);
        variables.get(model)!.push({ name, isForm: ofForm !== undefined, from: declaration.end });
      }
    }
    return variables;
  }

  private addTo(pattern: TS.ObjectBindingPattern, member: string, model: number): Witness | undefined {
    const { ts, checker } = this.compiler;
    const property = checker.getTypeAtLocation(pattern).getProperty(member);
    if (!property || this.modelOfForm(checker.getTypeOfSymbol(property)) !== model) return undefined;
    // A rest element would lose the member, and a variable of that name would be shadowed or declared twice.
    if (pattern.elements.some(element => element.dotDotDotToken)) return undefined;
    const [scope, ...outer] = scopesAround(ts, pattern);
    if (this.extended.has(scope) || outer.some(around => this.extended.get(around) === "here")) return undefined;
    const isDeclared = (node: TS.Node): boolean => !!checker.resolveName(member, node, ts.SymbolFlags.Value, false);
    const namesakes = [...descendants(scope)].filter(node => ts.isIdentifier(node) && node.text === member);
    if ([pattern, ...namesakes].some(isDeclared)) return undefined;
    if (ts.getCombinedModifierFlags(pattern.parent) & ts.ModifierFlags.Export) return undefined;
    for (const around of outer) this.extended.set(around, "within");
    this.extended.set(scope, "here");

    const [first] = pattern.elements;
    const start = first.getStart();
    const lineBreak = /(\r\n?|\n)[ \t]*$/.exec(pattern.getSourceFile().text.slice(first.pos, start));
    const at = lineBreak ? first.pos : start;
    return {
      text: member,
      addition: { start: at, end: at, text: lineBreak ? `${lineBreak[0]}${member},` : `${member}, ` },
    };
  }
}
