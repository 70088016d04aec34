import type TS from "typescript";
import { type Compiler, descendants } from "../../compiler";
import { firstOf } from "../../first-of";
import { typeArgument } from "../../internals";
import { DECORATORS, definitionOf, type Implementation, implementationOf } from "../flow/implementation";
import { referencesTo } from "../flow/references";
import { traceBack, type TracedValue } from "../flow/trace";
import { usesOfBinding } from "../flow/uses";
import type { Library } from "../libraries/library";
import { exportedAs, modelOfForm } from "../libraries/queries";
import { Refusal } from "../reasons";
import { calleeName, calleeOf, type CallLike, givenValueOf, isIntrinsic } from "../syntax/calls";
import { writtenNameOf } from "../syntax/expressions";
import { declarationsIn } from "../syntax/scopes";
import { declaresKeys } from "./model-types";

/** Undefined if it is up to whoever renders the component. */
type ProvidedModel = TS.Type | Refusal | undefined;

/** An element that is given to one of these functions is rendered where the call is. */
const IN_PLACE = new Set([...DECORATORS, "map", "flatMap", "from", "useMemo", "createPortal", "cloneElement"]);

/** Finds the form that React's context gives to a field of one library. */
export class Contexts {
  private readonly readIn = new Map<TS.Node, ProvidedModel>();
  private readonly provided = new Map<TS.Node, ProvidedModel>();
  private readonly providing = new Map<TS.Node, Map<string, boolean>>();

  constructor(
    private readonly compiler: Compiler,
    private readonly library: Library,
  ) {}

  /** The model for an element or a hook's call. With a limit, it looks no further than that function. */
  modelAt(call: CallLike, limit?: TS.Node): ProvidedModel {
    const { ts } = this.compiler;
    return this.providedAbove(call, ts.isJsxOpeningLikeElement(call), limit, new Set());
  }

  isDeclaredByReader(model: ProvidedModel): boolean {
    return (
      !(model instanceof Refusal) &&
      [...this.readIn.values()].includes(model) &&
      ![...this.provided.values()].includes(model)
    );
  }

  /** Whether the value is the context's form, as the library's hook gives it or one of the app's own. */
  isFromContext(source: TracedValue, seen = new Set<TS.Node>()): boolean {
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

  /**
   * Walks up from a node to the nearest provider. `isDeferred` is set once the walk is in an element or a function: these
   * get the context of the place where they are rendered or called, which need not be where they are written.
   */
  private providedAbove(
    start: TS.Node,
    isDeferred: boolean,
    limit: TS.Node | undefined,
    seen: Set<TS.Node>,
  ): ProvidedModel {
    const { ts } = this.compiler;
    for (let node = start; node !== limit && node.parent; node = node.parent) {
      const { parent } = node;
      if (ts.isJsxElement(parent) && node !== parent.openingElement) {
        const model = this.providedToProp(parent.openingElement, "children");
        if (model) return model;
      } else if (ts.isJsxAttribute(node) || ts.isJsxSpreadAttribute(node)) {
        const model = isDeferred ? this.providedToProp(node.parent.parent, writtenNameOf(node)) : undefined;
        if (model) return model;
      } else if (ts.isCallExpression(parent) && node !== parent.expression && isDeferred) {
        if (ts.isCallExpression(parent.expression) && this.isProvider(parent.expression.expression)) {
          return this.modelOfProvider(parent.expression);
        }
        const name = calleeName(ts, parent);
        if (!IN_PLACE.has(name)) return new Refusal("no-model", `${name || "a function"} may render it anywhere`);
      } else if (ts.isBlock(parent) || ts.isFunctionLike(parent)) {
        const model = this.readFromContextIn(parent);
        if (model) return model;
        isDeferred ||= !ts.isBlock(parent);
      }
      const isNamed = ts.isVariableDeclaration(parent) || ts.isFunctionDeclaration(parent);
      if (isNamed && isDeferred && parent !== limit) return this.providedWhereUsed(parent, limit, seen);
    }
    return undefined;
  }

  /** Certain only if all the uses are in sight, and agree. */
  private providedWhereUsed(
    declaration: TS.VariableDeclaration | TS.FunctionDeclaration,
    limit: TS.Node | undefined,
    seen: Set<TS.Node>,
  ): ProvidedModel {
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
    const models = new Set(uses.map(use => this.providedAbove(use, !isCalled(use), limit, inner)));
    if (models.size > 1) return new Refusal("no-model", `${name.text} is not always rendered under the same form`);
    return [...models][0];

    function isCalled(use: TS.Identifier): boolean {
      return ts.isCallExpression(use.parent) && use.parent.expression === use && /^use[A-Z]/.test(use.text);
    }
  }

  /** The model that an element gives to what is in one of its props. */
  private providedToProp(element: TS.JsxOpeningLikeElement, prop: string): ProvidedModel {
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

  private modelOfProvider(call: CallLike): ProvidedModel {
    const { compiler, library } = this;
    const { ts, checker } = compiler;
    if (this.provided.has(call)) return this.provided.get(call);
    const attributes = ts.isJsxOpeningLikeElement(call) ? [...call.attributes.properties] : [];
    let model = firstOf(attributes, attribute => {
      const form = library.context!.formProps.includes(writtenNameOf(attribute))
        ? givenValueOf(ts, attribute)
        : undefined;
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
    return (props ? usesOfBinding(this.compiler, props.name, [prop]) : []).some(use => {
      for (let { node } = use; node !== component; node = node.parent) {
        const { parent } = node;
        if (
          ts.isJsxElement(parent) &&
          node !== parent.openingElement &&
          this.providedToProp(parent.openingElement, "children")
        )
          return true;
        const isProp = ts.isJsxAttribute(node) || ts.isJsxSpreadAttribute(node);
        if (
          isProp &&
          this.providedToProp(parent.parent as TS.JsxOpeningLikeElement, writtenNameOf(node as TS.JsxAttribute) || prop)
        )
          return true;
      }
      return false;
    });
  }

  /** The model that a scope declares for the context's form, as in a call of the hook with a type argument. */
  private readFromContextIn(scope: TS.Node): ProvidedModel {
    const { compiler, library } = this;
    const { ts, checker } = compiler;
    if (this.readIn.has(scope)) return this.readIn.get(scope);
    const models = new Set<TS.Type>();
    for (const declaration of declarationsIn(ts, scope)) {
      const mayBeForm = ts.isParameter(declaration)
        ? library.context!.injectsProps
        : this.isFromContext({ node: declaration, keys: [] });
      const model = mayBeForm && modelOfForm(compiler, library, checker.getTypeAtLocation(declaration.name));
      if (model && declaresKeys(compiler, model)) models.add(model);
    }
    const held = models.size > 1 ? new Refusal("no-model", "its component holds two forms") : [...models][0];
    this.readIn.set(scope, held);
    return held;
  }
}
