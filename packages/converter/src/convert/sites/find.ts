// Step 1: finds the strings, arrays and keys that a library will read as paths, each with its model.
import { MACRO_MODULE } from "@pathof/core";
import type TS from "typescript";
import { type Compiler, descendants, type TypeScript } from "../../compiler";
import { firstOf } from "../../first-of";
import { isReference } from "../flow/references";
import { isSelectorUse } from "../flow/selectors";
import { LIBRARIES } from "../libraries/index";
import { calleeName } from "../syntax/calls";
import { elementsAround, isChain, isString, writtenKeyOf } from "../syntax/expressions";
import { type Annotation, type Destination, destinationOf, type Slot } from "../syntax/slot";
import { TypedSlots } from "./by-type";
import { isTyped } from "./model-types";
import { type Route, Routes } from "./routes";
import { validatorPathsIn } from "./validators";
import { isCallWithKey, stringsIn } from "./variables";

/** What a library will read as a path. */
export interface FoundSite extends Route {
  /** A string, an array of keys, a property's name, a variable or a call. */
  node: TS.Expression;
  slot?: Slot;
  annotations: Annotation[];
  /** For a variable, what it may hold. */
  strings?: TS.Expression[];
  /** Set for a call that makes the path out of strings, as `inRow("qty")` does. */
  isMadeByCall?: boolean;
  /** Set for the string of a constant that the slot's template starts with. */
  isPrefix?: boolean;
  /** Set if a form is given it as a part of a validator. */
  isInValidator?: boolean;
}

const finders = new WeakMap<TS.TypeChecker, SiteFinder>();

/** What a finder learns of wrappers and providers serves every file, for as long as the checker lives. */
export function finderOf(compiler: Compiler): SiteFinder {
  if (!finders.has(compiler.checker)) finders.set(compiler.checker, new SiteFinder(compiler));
  return finders.get(compiler.checker)!;
}

function mayHoldPath(ts: TypeScript, node: TS.Node): node is TS.Expression {
  const isMember = ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);
  return isMember || ts.isCallExpression(node) || isReference(ts, node);
}

class SiteFinder {
  private readonly typedSlots: TypedSlots;
  private readonly routes: Routes;

  constructor(private readonly compiler: Compiler) {
    this.typedSlots = new TypedSlots(compiler);
    this.routes = new Routes(compiler, this.typedSlots);
  }

  sitesIn(file: TS.SourceFile): FoundSite[] {
    const { ts } = this.compiler;
    const claims = new Map<TS.Node, FoundSite>();
    for (const node of descendants(file)) {
      let found: FoundSite[] | FoundSite | undefined;
      if (isString(ts, node)) found = this.ofString(node);
      else if (ts.isObjectLiteralExpression(node)) found = this.ofKeys(node);
      else if (mayHoldPath(ts, node)) found = this.ofVariable(node);
      if (found) for (const site of [found].flat()) claims.set(site.node, site);
    }
    // A refinement's path was claimed for its schema. If a form has a type apart from that, it belongs to that type.
    for (const site of this.ofValidators(file)) claims.set(site.node, site);
    return [...claims.values()].toSorted((a, b) => a.node.pos - b.node.pos);
  }

  /** The selectors that stand where such a string could. */
  selectorsIn(file: TS.SourceFile): FoundSite[] {
    const { ts } = this.compiler;
    if (!file.text.includes(MACRO_MODULE)) return [];
    return [...descendants(file)]
      .filter(node => mayHoldPath(ts, node))
      .filter(node => destinationOf(ts, node).slot && isSelectorUse(this.compiler, node))
      .flatMap(node => {
        const site = this.ofString(node);
        return site?.node === node ? site : [];
      });
  }

  /** Whether the file makes or renders a form. What builds such a file is sure to have the transform. */
  hasForm(file: TS.SourceFile): boolean {
    const { ts } = this.compiler;
    return [...descendants(file)].some(node => {
      const mayMakeForm =
        ts.isJsxOpeningLikeElement(node) || (ts.isCallExpression(node) && /Form/.test(calleeName(ts, node)));
      return mayMakeForm && this.routes.formsMadeBy(node).length > 0;
    });
  }

  private ofString(node: TS.Expression): FoundSite | undefined {
    const { ts } = this.compiler;
    const site = this.siteAt(node, destinationOf(ts, node));
    if (!site?.library.takesKeyArrays) return site;
    const keys = elementsAround(ts, node)[site.isList ? 1 : 0]?.parent as TS.ArrayLiteralExpression | undefined;
    const takesStrings = site.library.style !== "keys";
    if (!keys) return takesStrings || site.isOneKey ? site : undefined;
    // In `[row.name, "kind"]`, only the string needs to change.
    const before = keys.elements.slice(0, -1);
    const isOnlyString = keys.elements.at(-1) === node && before.length > 0 && before.every(key => isChain(ts, key));
    if (!takesStrings || !isOnlyString) return { ...site, node: keys };
    const sharedWith = site.sharedWith?.map(other => ({
      ...other,
      parentKeys: [...(other.parentKeys ?? []), ...before],
    }));
    return { ...site, parentKeys: [...(site.parentKeys ?? []), ...before], sharedWith };
  }

  private siteAt(node: TS.Expression, { slot, annotations }: Destination): FoundSite | undefined {
    const route = slot && this.routes.routeFrom(slot);
    const written = firstOf(annotations, annotation => this.typedSlots.ofAnnotation(annotation));
    const isSettled = route?.model && ("reason" in route.model || isTyped(this.compiler, route.model));
    // A cast may be there to let a wrong path pass.
    const isCast = annotations.some(({ type }) => this.compiler.ts.isAssertionExpression(type.parent));
    const chosen = written && !isSettled ? { ...written, isCheckedByCompiler: !written.library.takesAnyString } : route;
    return chosen && { ...chosen, isCheckedByCompiler: chosen.isCheckedByCompiler && !isCast, node, slot, annotations };
  }

  private ofKeys(object: TS.ObjectLiteralExpression): FoundSite[] | undefined {
    const { ts } = this.compiler;
    const { slot, annotations } = destinationOf(ts, object);
    const written = firstOf(annotations, annotation => this.typedSlots.ofKeys(annotation));
    const route: Route | undefined = written
      ? { ...written, isCheckedByCompiler: !written.library.takesAnyString }
      : slot &&
        firstOf(LIBRARIES, library => {
          const claim = library.claimKeys?.(this.compiler, slot);
          return claim && { ...claim, library };
        });
    if (!route) return undefined;
    return object.properties.flatMap(property => {
      const node = writtenKeyOf(ts, property);
      return node ? { ...route, node, slot, annotations } : [];
    });
  }

  private ofValidators(file: TS.SourceFile): Iterable<FoundSite> {
    const sites = new Map<TS.Node, FoundSite>();
    for (const { formCall, option, ...path } of validatorPathsIn(this.compiler, file)) {
      for (const { model, formCall: madeBy } of this.routes.formsMadeBy(formCall, option)) {
        // A schema that can give a model its name is where the keys are declared, unless the form has a written type.
        const member = model.getProperties()[0]?.declarations?.[0];
        if (path.library.schemaTypes && !(member && this.compiler.ts.isPropertySignature(member))) continue;
        const first = sites.get(path.node);
        if (first) first.sharedWith!.push({ model, formCall: madeBy, parentKeys: path.parentKeys });
        else
          sites.set(path.node, {
            ...path,
            model,
            formCall: madeBy,
            sharedWith: [],
            annotations: [],
            isInValidator: true,
          });
      }
    }
    return sites.values();
  }

  private ofVariable(node: TS.Expression): FoundSite | undefined {
    const { ts } = this.compiler;
    const destination = destinationOf(ts, node);
    if (!destination.slot) return undefined;
    const strings = stringsIn(this.compiler, { node, keys: [] });
    const isMadeByCall = strings.length === 0 && isCallWithKey(this.compiler, node);
    const site = strings.length > 0 || isMadeByCall ? this.siteAt(node, destination) : undefined;
    // An array of keys that has a string is a site as a whole.
    const siblings = ts.isArrayLiteralExpression(node.parent) && !site?.isList ? node.parent.elements : [];
    if (!site || (site.library.takesKeyArrays && siblings.some(each => isString(ts, each)))) return undefined;
    if (isMadeByCall) return { ...site, isMadeByCall, isCheckedByCompiler: false };
    // A string whose variable is typed as a path is a site where it stands.
    return strings.every(string => this.ofString(string)) ? undefined : { ...site, strings };
  }
}
