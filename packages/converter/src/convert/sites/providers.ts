import type TS from "typescript";
import { type Compiler, descendants } from "../../compiler";
import { firstOf } from "../../first-of";
import { typeArgument } from "../../internals";
import { definitionOf, type Implementation, implementationOf } from "../flow/implementation";
import { usesOfProp } from "../flow/uses";
import type { Library } from "../libraries/library";
import { exportedAs, modelOfForm } from "../libraries/queries";
import { Refusal } from "../reasons";
import { calleeName, calleeOf, type CallLike, givenValueOf, isIntrinsic } from "../syntax/calls";
import { writtenNameOf } from "../syntax/expressions";
import { declaresKeys } from "./model-types";

/** Knows one library's providers: the elements and calls that give a form to what they render. */
export class Providers {
  private readonly models = new Map<TS.Node, TS.Type | Refusal>();
  private readonly wrapping = new Map<TS.Node, Map<string, boolean>>();

  constructor(
    private readonly compiler: Compiler,
    private readonly library: Library,
  ) {}

  isProvider(callee: TS.Node): boolean {
    const { compiler, library } = this;
    return library.context!.providers.includes(exportedAs(compiler, library, callee) ?? "");
  }

  isNesting(tag: TS.Node): boolean {
    const { compiler, library } = this;
    const { nesting } = library.context!;
    return nesting !== undefined && exportedAs(compiler, library, tag) === nesting.component;
  }

  /** From the form that the provider is handed, or else from its own type argument, written or inferred. */
  modelOf(call: CallLike): TS.Type | Refusal {
    const { compiler, library } = this;
    const { ts, checker } = compiler;
    if (this.models.has(call)) return this.models.get(call)!;
    const attributes = ts.isJsxOpeningLikeElement(call) ? [...call.attributes.properties] : [];
    let model = firstOf(attributes, attribute => {
      const form = library.context!.formProps.includes(writtenNameOf(attribute)) && givenValueOf(ts, attribute);
      return form ? modelOfForm(compiler, library, checker.getTypeAtLocation(form)) : undefined;
    });
    if (!model || (call.typeArguments && !declaresKeys(compiler, model))) {
      const signature = checker.getResolvedSignature(call);
      model = typeArgument(compiler, signature?.declaration, library.form!.typeParameters, [signature]);
    }
    this.models.set(call, model ?? new Refusal("no-model", `${calleeName(ts, call)} is given no typed form`));
    return this.models.get(call)!;
  }

  /** Whether one of the app's components may render a prop under a provider of its own. */
  mayWrap(tag: TS.Node, prop: string): boolean {
    const { compiler } = this;
    const { ts } = compiler;
    const implementation = implementationOf(compiler, tag);
    const definition = implementation ?? definitionOf(compiler, tag);
    if (!definition || definition.getSourceFile().isDeclarationFile) return false;
    const known = this.wrapping.get(definition) ?? new Map<string, boolean>();
    this.wrapping.set(definition, known);
    if (known.has(prop)) return known.get(prop)!;
    // Set first, for a component that renders itself.
    known.set(prop, false);
    let wraps = false;
    for (const node of descendants(definition)) {
      const isCall = (ts.isJsxOpeningLikeElement(node) && !isIntrinsic(ts, node)) || ts.isCallExpression(node);
      wraps ||= isCall && this.isProvider(calleeOf(ts, node));
      // What a decorator that we do not know is given, such as `asModal(Dialog)`.
      wraps ||= !implementation && ts.isCallExpression(node) && node.arguments.some(it => this.mayWrap(it, prop));
    }
    wraps ||= implementation !== undefined && this.passesToWrapper(implementation, prop);
    known.set(prop, wraps);
    return wraps;
  }

  private passesToWrapper(component: Implementation, prop: string): boolean {
    const { ts } = this.compiler;
    const wraps = (element: TS.JsxOpeningLikeElement, name: string): boolean =>
      !isIntrinsic(ts, element) &&
      (this.isProvider(element.tagName) || this.isNesting(element.tagName) || this.mayWrap(element.tagName, name));
    return usesOfProp(this.compiler, component, prop).some(use => {
      for (let { node } = use; node !== component; node = node.parent) {
        const { parent } = node;
        if (ts.isJsxElement(parent) && node !== parent.openingElement && wraps(parent.openingElement, "children"))
          return true;
        const isProp = ts.isJsxAttribute(node) || ts.isJsxSpreadAttribute(node);
        if (isProp && wraps(parent.parent as TS.JsxOpeningLikeElement, writtenNameOf(node as TS.JsxAttribute) || prop))
          return true;
      }
      return false;
    });
  }
}
