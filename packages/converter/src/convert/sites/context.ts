import type TS from "typescript";
import type { Compiler, TypeScript } from "../../compiler";
import { instantiate } from "../../internals";
import { DECORATORS, implementationOf } from "../flow/implementation";
import { usesInOtherFiles } from "../flow/importers";
import { type Key, keysOfValue } from "../flow/keys";
import { referencesTo } from "../flow/references";
import { argumentFor, traceBack, type TracedValue } from "../flow/trace";
import { usesOfProp } from "../flow/uses";
import type { Library } from "../libraries/library";
import { exportedAs, modelOfForm } from "../libraries/queries";
import { Refusal } from "../reasons";
import { calleeName, type CallLike, isIntrinsic } from "../syntax/calls";
import { writtenNameOf } from "../syntax/expressions";
import { declarationsIn, enclosingScopes } from "../syntax/scopes";
import { declaresKeys } from "./model-types";
import { Providers } from "./providers";

/** A form that a field may be rendered under. */
export interface ContextForm {
  model: TS.Type;
  /** The path of the lists that the field is in, for a library with `nesting`. */
  parentKeys?: Key[];
  /** The provider, or the app's component that renders it. */
  formCall?: CallLike;
  /** Set if the model is only what a call of the context's hook says, and not the provider's own. */
  isDeclaredByReader?: boolean;
}

/** One form or several, or why there is no telling. Undefined if it is up to whoever renders the component. */
export type Provided = ContextForm[] | Refusal | undefined;

interface Search {
  /** The function beyond which not to look. */
  limit?: TS.Node;
  /** Set to look past what calls of the context's hook declare. */
  ignoresReaders?: boolean;
  /** The components whose uses are being followed. */
  following: ReadonlySet<TS.Node>;
}

/** An element that is given to one of these functions is rendered where the call is. */
const IN_PLACE = new Set([...DECORATORS, "map", "flatMap", "from", "useMemo", "createPortal", "cloneElement"]);

/** Finds the form that React's context gives to a field of one library. */
export class Contexts {
  readonly providers: Providers;
  private readonly readIn = new Map<TS.Node, Provided>();
  private readonly whereUsed = new Map<TS.Node, Provided>();

  constructor(
    private readonly compiler: Compiler,
    private readonly library: Library,
  ) {
    this.providers = new Providers(compiler, library);
  }

  /** For an element, or for a hook's call. */
  formsAt(call: CallLike, search: Omit<Search, "following"> = {}): Provided {
    return this.providedAbove(call, this.compiler.ts.isJsxOpeningLikeElement(call), {
      ...search,
      following: new Set(),
    });
  }

  /** What a provider, or an app's component that renders one, gives to its children. */
  formsGivenBy(call: CallLike): Provided {
    if (this.compiler.ts.isJsxOpeningLikeElement(call))
      return this.providedToProp(call, "children", { following: new Set() });
    return this.providers.isProvider(call.expression) ? this.providedBy(call) : undefined;
  }

  /** What an element gives to one of its props: as a provider, or as an app's component that renders one around it. */
  private providedToProp(element: TS.JsxOpeningLikeElement, prop: string, outer: Search): Provided {
    const { following } = outer;
    const { compiler, providers } = this;
    const { tagName } = element;
    if (isIntrinsic(compiler.ts, element)) return undefined;
    if (providers.isProvider(tagName)) return this.providedBy(element);
    if (providers.isNesting(tagName)) return this.providedInList(element, outer);
    if (!providers.mayWrap(tagName, prop)) return undefined;

    const refusal = new Refusal("no-model", `${tagName.getText()} renders a form of its own`);
    const shell = implementationOf(compiler, tagName);
    if (!shell || following.has(shell)) return refusal;
    const search = { limit: shell, ignoresReaders: true, following: new Set(following).add(shell) };
    const inside = merged(
      usesOfProp(compiler, shell, prop).map(({ node }) => this.providedAbove(node, true, search)),
      refusal,
    );
    if (!Array.isArray(inside)) return refusal;
    // A shell that is generic over its form's values gives the model that this element infers.
    const signature = shell.typeParameters && compiler.checker.getResolvedSignature(element);
    return inside.map(form => ({
      ...form,
      model: instantiate(compiler, form.model, [signature]),
      formCall: signature ? element : form.formCall,
    }));
  }

  /** If the value is the context's form, the call that gave it: of the library's hook, or of one of the app's own. */
  hookCallOf(value: TracedValue, seen = new Set<TS.Node>()): TS.CallExpression | undefined {
    const { compiler, library } = this;
    const { ts } = compiler;
    const { node } = traceBack(compiler, value);
    if (!ts.isCallExpression(node) || seen.has(node)) return undefined;
    if (exportedAs(compiler, library, node.expression) === library.context?.hook) return node;
    const body = implementationOf(compiler, node.expression)?.body;
    const last = body && ts.isBlock(body) ? body.statements.at(-1) : body;
    const result = last && ts.isReturnStatement(last) ? last.expression : last;
    return result && this.hookCallOf({ node: result, keys: [] }, seen.add(node)) && node;
  }

  /**
   * Walks up from a node to the nearest provider. `isDeferred` is set once the walk is in an element or a function: these
   * get the context of the place where they are rendered or called, which need not be where they are written.
   */
  private providedAbove(start: TS.Node, isDeferred: boolean, search: Search): Provided {
    const { ts } = this.compiler;
    for (let node = start; node !== search.limit && node.parent; node = node.parent) {
      const { parent } = node;
      let provided: Provided;
      if (ts.isJsxElement(parent) && node !== parent.openingElement) {
        provided = this.providedToProp(parent.openingElement, "children", search);
      } else if (isDeferred && (ts.isJsxAttribute(node) || ts.isJsxSpreadAttribute(node))) {
        provided = this.providedToProp(node.parent.parent, writtenNameOf(node), search);
      } else if (isDeferred && ts.isCallExpression(parent) && node !== parent.expression) {
        const decorator = ts.isCallExpression(parent.expression) ? parent.expression : undefined;
        if (decorator && this.providers.isProvider(decorator.expression)) return this.providedBy(decorator);
        const name = calleeName(ts, parent);
        if (!IN_PLACE.has(name)) return new Refusal("no-model", `${name || "a function"} may render it anywhere`);
      } else if (ts.isBlock(parent) || ts.isFunctionLike(parent)) {
        provided = search.ignoresReaders ? undefined : this.readFromContextIn(parent);
        isDeferred ||= !ts.isBlock(parent);
      }
      if (provided) return provided;
      const isNamed =
        ts.isVariableDeclaration(parent) || ts.isFunctionDeclaration(parent) || ts.isExportAssignment(parent);
      if (isNamed && isDeferred && parent !== search.limit) return this.providedWhereUsed(parent, search);
    }
    return undefined;
  }

  private providedInList(list: TS.JsxOpeningLikeElement, search: Search): Provided {
    const { compiler } = this;
    const path = argumentFor(compiler, list, 0, [this.library.context!.nesting!.prop]);
    const above = this.providedAbove(compiler.ts.isJsxOpeningElement(list) ? list.parent : list, true, search);
    if (!above || !path || path.keys.length > 0)
      return new Refusal("computed", "it is in a list whose place is not known");
    const keys = keysOfValue(compiler, path.node as TS.Expression);
    return above instanceof Refusal
      ? above
      : above.map(form => ({ ...form, parentKeys: [...(form.parentKeys ?? []), ...keys] }));
  }

  private providedBy(provider: CallLike): Provided {
    const model = this.providers.modelOf(provider);
    return model instanceof Refusal ? model : [{ model, formCall: provider }];
  }

  /** Every use, in any file, has to be under a form. */
  private providedWhereUsed(
    declaration: TS.VariableDeclaration | TS.FunctionDeclaration | TS.ExportAssignment,
    search: Search,
  ): Provided {
    const { compiler } = this;
    const { ts } = compiler;
    if (search.following.has(declaration)) return [];
    const isShared = !search.limit && !search.ignoresReaders;
    if (isShared && this.whereUsed.has(declaration)) return this.whereUsed.get(declaration);

    const name = declaration.name && ts.isIdentifier(declaration.name) ? declaration.name : undefined;
    const isTopLevel = ts.isSourceFile([...enclosingScopes(ts, declaration)][0]);
    const uses = [
      ...(name ? referencesTo(compiler, name) : []),
      ...(isTopLevel ? usesInOtherFiles(compiler, declaration) : []),
    ];
    const inner = { ...search, following: new Set(search.following).add(declaration) };
    const found: Provided[] = [];
    for (const use of uses.filter(each => mayRender(ts, each))) {
      const isHookCall = ts.isCallExpression(use.parent) && use.parent.expression === use && /^use[A-Z]/.test(use.text);
      found.push(this.providedAbove(use, !isHookCall, inner));
      if (!Array.isArray(found.at(-1))) break;
    }
    const provided = merged(
      found,
      new Refusal("no-model", `${name?.text ?? "its component"} is not always rendered under a form`),
    );
    if (isShared) this.whereUsed.set(declaration, provided);
    return provided;
  }

  /** The model that a scope declares for the context's form, as in a call of the hook with a type argument. */
  private readFromContextIn(scope: TS.Node): Provided {
    const { compiler, library } = this;
    const { ts, checker } = compiler;
    if (this.readIn.has(scope)) return this.readIn.get(scope);
    const forms = new Map<TS.Type, ContextForm>();
    // A render prop is handed the form of the element that it is in.
    const element = ts.isJsxExpression(scope.parent) ? scope.parent.parent : undefined;
    const formCall = element && ts.isJsxElement(element) ? element.openingElement : undefined;
    for (const declaration of declarationsIn(ts, scope)) {
      const isProp = ts.isParameter(declaration);
      const mayBeForm = isProp ? library.context!.injectsProps : this.hookCallOf({ node: declaration, keys: [] });
      const model = mayBeForm && modelOfForm(compiler, library, checker.getTypeAtLocation(declaration.name));
      if (model && declaresKeys(compiler, model)) forms.set(model, { model, formCall, isDeclaredByReader: !isProp });
    }
    const read =
      forms.size > 1
        ? new Refusal("no-model", "its component holds two forms")
        : forms.size > 0
          ? [...forms.values()]
          : undefined;
    this.readIn.set(scope, read);
    return read;
  }
}

/** False for a use such as `Row.displayName`, `typeof Row` or `export { Row }`. */
function mayRender(ts: TypeScript, { parent }: TS.Identifier): boolean {
  return ![ts.isPropertyAccessExpression, ts.isTypeQueryNode, ts.isExportSpecifier, ts.isExportAssignment].some(is =>
    is(parent),
  );
}

/** The forms of several places. If only some of the places have one, that is `whenMixed`. */
function merged(found: Provided[], whenMixed: Refusal): Provided {
  const forms = found.flatMap(each => (Array.isArray(each) ? each : []));
  if (forms.length === 0) return found.find(each => each instanceof Refusal);
  return found.every(Array.isArray)
    ? forms.filter(
        (form, i) => forms.findIndex(it => it.model === form.model && it.parentKeys === form.parentKeys) === i,
      )
    : whenMixed;
}
