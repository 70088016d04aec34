import type TS from "typescript";
import { type Compiler, descendants } from "../../compiler";
import { firstOf } from "../../first-of";
import { isReference } from "../flow/references";
import { LIBRARIES } from "../libraries/index";
import { isString, wholeValue } from "../syntax/expressions";
import { type Annotation, type Destination, destinationOf, type Slot } from "../syntax/slot";
import { Declared } from "./by-type";
import { isTyped } from "./model-types";
import { type Route, Routes } from "./routes";
import { stringsIn } from "./variables";

/** What a library will read as a path. */
export interface Claimed extends Route {
  /** A string, an array of keys, a property's name or a variable. */
  node: TS.Expression;
  slot?: Slot;
  annotations: Annotation[];
  /** For a variable, what it may hold. */
  strings?: TS.Expression[];
}

export class Finder {
  private readonly declared: Declared;
  private readonly routes: Routes;

  constructor(private readonly compiler: Compiler) {
    this.declared = new Declared(compiler);
    this.routes = new Routes(compiler, this.declared);
  }

  claimsIn(file: TS.SourceFile): Claimed[] {
    const { ts } = this.compiler;
    const claims = new Map<TS.Node, Claimed>();
    for (const node of descendants(file)) {
      let found: Claimed[] | Claimed | undefined;
      if (isString(ts, node)) found = this.ofString(node);
      else if (ts.isObjectLiteralExpression(node)) found = this.ofKeys(node);
      else if (isReference(ts, node) || ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node))
        found = this.ofVariable(node as TS.Expression);
      if (found) for (const claimed of [found].flat()) claims.set(claimed.node, claimed);
    }
    return [...claims.values()].toSorted((a, b) => a.node.pos - b.node.pos);
  }

  private ofString(node: TS.Expression): Claimed | undefined {
    const { ts } = this.compiler;
    const claimed = this.claim(node, destinationOf(ts, node));
    if (claimed?.library.style !== "keys") return claimed;
    let keys: TS.Expression | undefined;
    for (let around: TS.Node = node, end = wholeValue(ts, node).parent; around !== end; around = around.parent) {
      if (ts.isArrayLiteralExpression(around)) keys = around;
    }
    return keys && { ...claimed, node: keys };
  }

  private claim(node: TS.Expression, { slot, annotations }: Destination): Claimed | undefined {
    const route = slot && this.routes.from(slot);
    const written = firstOf(annotations, annotation => this.declared.ofAnnotation(annotation));
    const isSettled = route?.model && ("reason" in route.model || isTyped(this.compiler, route.model));
    // A cast may be there to let a wrong path pass.
    const isCast = annotations.some(({ type }) => this.compiler.ts.isAssertionExpression(type.parent));
    const chosen = written && !isSettled ? { ...written, isChecked: !written.library.isLoose } : route;
    return chosen && { ...chosen, isChecked: chosen.isChecked && !isCast, node, slot, annotations };
  }

  private ofKeys(object: TS.ObjectLiteralExpression): Claimed[] | undefined {
    const { ts } = this.compiler;
    const { slot, annotations } = destinationOf(ts, object);
    const written = firstOf(annotations, annotation => this.declared.ofKeys(annotation));
    const route: Route | undefined = written
      ? { ...written, isChecked: !written.library.isLoose }
      : slot &&
        firstOf(LIBRARIES, library => {
          const claim = library.claimKeys?.(this.compiler, slot);
          return claim && { ...claim, library };
        });
    if (!route) return undefined;
    return object.properties.flatMap(({ name }) => {
      const node = name && ts.isComputedPropertyName(name) ? name.expression : name;
      const isWritten = node && (isString(ts, node) || (node === name && ts.isIdentifier(node)));
      return isWritten ? { ...route, node: node as TS.Expression, slot, annotations } : [];
    });
  }

  private ofVariable(node: TS.Expression): Claimed | undefined {
    const { ts } = this.compiler;
    const destination = destinationOf(ts, node);
    const strings = destination.slot ? stringsIn(this.compiler, { node, keys: [] }) : [];
    const claimed = strings.length > 0 ? this.claim(node, destination) : undefined;
    // In an array of keys it is one key. And a string whose variable is typed as a path is a site where it stands.
    if (!claimed || (claimed.library.style === "keys" && wholeValue(ts, node) !== node)) return undefined;
    return strings.every(string => this.ofString(string)) ? undefined : { ...claimed, strings };
  }
}
