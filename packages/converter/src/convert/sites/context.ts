import type TS from "typescript";
import { type Compiler, descendants } from "../../compiler";
import { firstOf } from "../../first-of";
import { typeArgument } from "../../internals";
import { DECORATORS, definitionOf, type Implementation, implementationOf } from "../flow/implementation";
import { referencesTo } from "../flow/references";
import { type Source, traceBack } from "../flow/trace";
import { usesOf } from "../flow/uses";
import { exportedAs, type Library, modelOfForm } from "../libraries/library";
import { Refusal } from "../reasons";
import { type Call, calleeName, calleeOf, isIntrinsic, valueOf } from "../syntax/calls";
import { nameOf } from "../syntax/expressions";
import { declarationsIn } from "../syntax/scopes";
import { namesMembers } from "./model-types";

/** Undefined if it is up to whoever renders the component. */
type Provided = TS.Type | Refusal | undefined;

/** What these are given is rendered where they stand. */
const IN_PLACE = new Set([...DECORATORS, "map", "flatMap", "from", "useMemo", "createPortal", "cloneElement"]);

/** Finds the form that React's context gives to a field of one library. */
export class Contexts {
  private readonly held = new Map<TS.Node, Provided>();
  private readonly provided = new Map<TS.Node, Provided>();
  private readonly providing = new Map<TS.Node, Map<string, boolean>>();

  constructor(
    private readonly compiler: Compiler,
    private readonly library: Library,
  ) {}

  /** The model for an element or a hook's call. With a limit, it looks no further than that function. */
  modelAt(call: Call, limit?: TS.Node): Provided {
    const { ts } = this.compiler;
    return this.around(call, ts.isJsxOpeningLikeElement(call), limit, new Set());
  }

  /** Whether the value is the context's form, as the library's hook gives it or one of the app's own. */
  isFromContext(source: Source, seen = new Set<TS.Node>()): boolean {
    const { compiler, library } = this;
    const { ts } = compiler;
    const { node } = traceBack(compiler, source);
    if (!ts.isCallExpression(node) || seen.has(node)) return false;
    if (exportedAs(compiler, library, node.expression) === library.context?.hook) return true;
    const body = implementationOf(compiler, node.expression)?.body;
    const last = body && ts.isBlock(body) ? body.statements.at(-1) : body;
    const result = last && ts.isReturnStatement(last) ? last.expression : last;
    return result !== undefined && this.isFromContext({ node: result, keys: [] }, seen.add(node));
  }

  /** `isDeferred` holds of an element or a function, which meets the context where it is used and not where it is made. */
  private around(start: TS.Node, isDeferred: boolean, limit: TS.Node | undefined, seen: Set<TS.Node>): Provided {
    const { ts } = this.compiler;
    for (let node = start; node !== limit && node.parent; node = node.parent) {
      const { parent } = node;
      if (ts.isJsxElement(parent) && node !== parent.openingElement) {
        const model = this.under(parent.openingElement, "children");
        if (model) return model;
      } else if (ts.isJsxAttribute(node) || ts.isJsxSpreadAttribute(node)) {
        const model = isDeferred ? this.under(node.parent.parent, nameOf(node)) : undefined;
        if (model) return model;
      } else if (ts.isCallExpression(parent) && node !== parent.expression && isDeferred) {
        if (ts.isCallExpression(parent.expression) && this.isProvider(parent.expression.expression)) {
          return this.modelOfProvider(parent.expression);
        }
        const name = calleeName(ts, parent);
        if (!IN_PLACE.has(name)) return new Refusal("no-model", `${name || "a function"} may render it anywhere`);
      } else if (ts.isBlock(parent) || ts.isFunctionLike(parent)) {
        const model = this.heldIn(parent);
        if (model) return model;
        isDeferred ||= !ts.isBlock(parent);
      }
      const isNamed = ts.isVariableDeclaration(parent) || ts.isFunctionDeclaration(parent);
      if (isNamed && isDeferred && parent !== limit) return this.whereUsed(parent, limit, seen);
    }
    return undefined;
  }

  /** Certain only if all the uses are in sight, and agree. */
  private whereUsed(
    declaration: TS.VariableDeclaration | TS.FunctionDeclaration,
    limit: TS.Node | undefined,
    seen: Set<TS.Node>,
  ): Provided {
    const { ts } = this.compiler;
    const { name } = declaration;
    const isExported = ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Export;
    if (!name || !ts.isIdentifier(name) || isExported || seen.has(name)) return undefined;
    const uses = referencesTo(this.compiler, name).filter(
      ({ parent, pos }) =>
        !ts.isPropertyAccessExpression(parent) &&
        !ts.isTypeQueryNode(parent) &&
        (pos < declaration.pos || pos >= declaration.end),
    );
    const inner = new Set(seen).add(name);
    const models = new Set(uses.map(use => this.around(use, !isCalled(use), limit, inner)));
    if (models.size > 1) return new Refusal("no-model", `${name.text} is not always rendered under the same form`);
    return [...models][0];

    function isCalled(use: TS.Identifier): boolean {
      return ts.isCallExpression(use.parent) && use.parent.expression === use && /^use[A-Z]/.test(use.text);
    }
  }

  /** The model that an element gives to what is in one of its props. */
  private under(element: TS.JsxOpeningLikeElement, prop: string): Provided {
    if (isIntrinsic(this.compiler.ts, element)) return undefined;
    if (this.isProvider(element.tagName)) return this.modelOfProvider(element);
    return this.provides(element.tagName, prop)
      ? new Refusal("no-model", `${element.tagName.getText()} renders a form of its own`)
      : undefined;
  }

  private isProvider(callee: TS.Node): boolean {
    const { compiler, library } = this;
    return library.context!.providers.includes(exportedAs(compiler, library, callee) ?? "");
  }

  private modelOfProvider(call: Call): Provided {
    const { compiler, library } = this;
    const { ts, checker } = compiler;
    if (this.provided.has(call)) return this.provided.get(call);
    const attributes = ts.isJsxOpeningLikeElement(call) ? [...call.attributes.properties] : [];
    let model = firstOf(attributes, attribute => {
      const form = ["", "value", library.form?.option].includes(nameOf(attribute)) ? valueOf(ts, attribute) : undefined;
      return form && modelOfForm(compiler, library, checker.getTypeAtLocation(form));
    });
    if (!model) {
      const signature = checker.getResolvedSignature(call);
      model = typeArgument(compiler, signature?.declaration, library.form!.typeParameters, [signature]);
    }
    const provided = model ?? new Refusal("no-model", `${calleeName(ts, call)} is given no typed form`);
    this.provided.set(call, provided);
    return provided;
  }

  /** Whether one of the app's components may render a prop under a provider. */
  private provides(tag: TS.Node, prop: string): boolean {
    const { compiler } = this;
    const { ts } = compiler;
    const implementation = implementationOf(compiler, tag);
    const definition = implementation ?? definitionOf(compiler, tag);
    if (!definition || definition.getSourceFile().isDeclarationFile) return false;
    const known = this.providing.get(definition) ?? new Map<string, boolean>();
    this.providing.set(definition, known);
    if (known.has(prop)) return known.get(prop)!;
    // Set first, for a component that renders itself.
    known.set(prop, false);
    let provides = false;
    for (const node of descendants(definition)) {
      const isCall = (ts.isJsxOpeningLikeElement(node) && !isIntrinsic(ts, node)) || ts.isCallExpression(node);
      provides ||= isCall && this.isProvider(calleeOf(ts, node));
      // What a decorator that we do not know is given, such as `asModal(Dialog)`.
      provides ||= !implementation && ts.isCallExpression(node) && node.arguments.some(it => this.provides(it, prop));
    }
    provides ||= implementation !== undefined && this.passesToProvider(implementation, prop);
    known.set(prop, provides);
    return provides;
  }

  private passesToProvider(component: Implementation, prop: string): boolean {
    const { ts } = this.compiler;
    const [props] = component.parameters;
    return (props ? usesOf(this.compiler, props.name, [prop]) : []).some(use => {
      for (let { node } = use; node !== component; node = node.parent) {
        const { parent } = node;
        if (ts.isJsxElement(parent) && node !== parent.openingElement && this.under(parent.openingElement, "children"))
          return true;
        const isProp = ts.isJsxAttribute(node) || ts.isJsxSpreadAttribute(node);
        if (isProp && this.under(parent.parent as TS.JsxOpeningLikeElement, nameOf(node as TS.JsxAttribute) || prop))
          return true;
      }
      return false;
    });
  }

  /** The model of the context's form, if a block or a function's parameters say what it is. */
  private heldIn(scope: TS.Node): Provided {
    const { compiler, library } = this;
    const { ts, checker } = compiler;
    if (this.held.has(scope)) return this.held.get(scope);
    const models = new Set<TS.Type>();
    for (const declaration of declarationsIn(ts, scope)) {
      const mayBeForm = ts.isParameter(declaration)
        ? library.context!.isInjected
        : this.isFromContext({ node: declaration, keys: [] });
      const model = mayBeForm && modelOfForm(compiler, library, checker.getTypeAtLocation(declaration.name));
      if (model && namesMembers(compiler, model)) models.add(model);
    }
    const held = models.size > 1 ? new Refusal("no-model", "its component holds two forms") : [...models][0];
    this.held.set(scope, held);
    return held;
  }
}
