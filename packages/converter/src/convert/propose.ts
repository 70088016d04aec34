import type TS from "typescript";
import type { Compiler } from "../compiler";
import type { Range, Site } from "./conversion";
import { BoundSelectors } from "./models/bound";
import { Models } from "./models/identity";
import { ModelNames } from "./models/names";
import { Witnesses } from "./models/witnesses";
import type { Selector, Style } from "./proposal";
import { Refusal } from "./reasons";
import type { Found } from "./sites/index";
import { importedName } from "./write/imports";

const PARAMETERS = ["o", "v", "m", "model"];

/** Gives each of a file's sites a selector, or the reason that it can have none. */
export class Proposer {
  private readonly models: Models;
  private readonly bound: BoundSelectors;
  private readonly witnesses: Witnesses;
  /** Undefined for JavaScript, which has no type arguments. */
  private readonly names: ModelNames | undefined;

  constructor(
    private readonly compiler: Compiler,
    file: TS.SourceFile,
  ) {
    const { ts, checker } = compiler;
    this.models = new Models(checker);
    this.bound = new BoundSelectors(compiler, this.models, file, importedName(ts, file, "pathof"));
    this.witnesses = new Witnesses(compiler, this.models);
    this.names = file.flags & ts.NodeFlags.JavaScriptFile ? undefined : new ModelNames(compiler, this.models, file);
  }

  propose(found: Found[]): { sites: Site[]; selectors: Selector[] } {
    const sites: Site[] = [];
    const selectors = new Map<TS.Node, Selector>();
    for (const each of found) {
      const site: Site = { start: each.node.getStart(), end: each.node.end };
      sites.push(site);
      const outcome = this.selectorFor(each, site);
      if (outcome instanceof Refusal) outcome.record(site);
      else selectors.set(each.node, outcome);
    }
    this.joinLists(selectors);
    return { sites, selectors: withOneStyle([...selectors.values()]) };
  }

  private selectorFor(found: Found, site: Site): Selector | Refusal {
    if (found.refusal) return found.refusal;
    const { ts } = this.compiler;
    const { node, steps, value, style, isPlain } = found;
    const model = this.models.numberOf(found.model);
    const styles: Style[] = isPlain ? [style, style === "dot" ? "bracket" : "dot"] : [style];
    const bound = found.circular ? undefined : this.bound.find(model, styles, node);
    const known = found.circular ? undefined : this.names?.nameOf(model, node);
    const name = known ?? (found.name && this.names?.nameAt({ ...found.name, uses: [found.name.uses] }, node));
    const witness = this.witnesses.find(model, found);
    if (!bound && !name && !witness) return found.circular ?? new Refusal("unnamed-model");

    const range = this.rangeOf(node);
    const paths = [{ ...range, steps, value }];
    const needsBraces = ts.isJsxAttribute(node.parent);
    const parameter = this.parameterAt(node);
    return { ...range, sites: [site], paths, needsBraces, style, isPlain, parameter, model, bound, name, witness };
  }

  /** An array that holds nothing but paths of one model becomes one selection. */
  private joinLists(selectors: Map<TS.Node, Selector>): void {
    const { ts } = this.compiler;
    for (const list of new Set([...selectors.keys()].map(node => node.parent))) {
      if (!ts.isArrayLiteralExpression(list) || list.elements.length < 2) continue;
      const members = list.elements.flatMap(element => selectors.get(element) ?? []);
      const lead = members.find(member => !member.isPlain) ?? members[0];
      const agree = members.every(
        ({ model, style, isPlain }) => model === lead.model && (isPlain || style === lead.style),
      );
      if (members.length < list.elements.length || !agree) continue;
      for (const element of list.elements) selectors.delete(element);
      selectors.set(list, {
        ...lead,
        ...this.rangeOf(list),
        list: { start: list.getStart(), end: list.end },
        sites: members.flatMap(member => member.sites),
        paths: members.flatMap(member => member.paths),
      });
    }
  }

  /** With its `as const`, which a call neither needs nor allows. */
  private rangeOf(node: TS.Node): Range {
    const { ts } = this.compiler;
    const outer = ts.findAncestor(node.parent, around => !ts.isParenthesizedExpression(around))!;
    const whole = ts.isAssertionExpression(outer) && ts.isConstTypeReference(outer.type) ? outer : node;
    return { start: whole.getStart(), end: whole.end };
  }

  /** A name that shadows nothing, so neither what a key uses. */
  private parameterAt(site: TS.Node): string {
    const { ts, checker } = this.compiler;
    for (let i = 0; ; i++) {
      const name = PARAMETERS[i] ?? `model${i - PARAMETERS.length + 2}`;
      if (!checker.resolveName(name, site, ts.SymbolFlags.Value, false)) return name;
    }
  }
}

/** A path with no index takes the style of its model's other paths, if they agree, so that one binding serves all. */
function withOneStyle(selectors: Selector[]): Selector[] {
  const styles = new Map<number, Set<Style>>();
  for (const { model, style, isPlain } of selectors) {
    if (!isPlain && style !== "keys") styles.set(model, (styles.get(model) ?? new Set<Style>()).add(style));
  }
  for (const selector of selectors) {
    const used = styles.get(selector.model);
    if (selector.isPlain && used?.size === 1) [selector.style] = used;
  }
  return selectors.toSorted((a, b) => a.start - b.start);
}
