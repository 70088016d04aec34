import type TS from "typescript";
import type { Compiler } from "../../compiler";
import { firstOf } from "../../first-of";
import { forwardingsOf } from "../flow/forwarding";
import { type Implementation, implementationOf } from "../flow/implementation";
import type { Key } from "../flow/keys";
import { argumentFor, traceBack, type TracedValue, typeOfTraced } from "../flow/trace";
import { formOfType, LIBRARIES } from "../libraries/index";
import type { Claim, Library } from "../libraries/library";
import { exportedAs } from "../libraries/queries";
import { Refusal } from "../reasons";
import { calleeName, calleeOf, type CallLike, isIntrinsic } from "../syntax/calls";
import { givenBeside, type Slot } from "../syntax/slot";
import { claimByName } from "./by-name";
import type { TypedSlots } from "./by-type";
import { Contexts, type Provided } from "./context";
import { readingAtCaller } from "./key-arrays";
import { declaresKeys, mayBePartial } from "./model-types";
import { mayTakePath } from "./screen";

/** A model, and the place in it that a path starts from. */
export interface Placement {
  model: TS.Type;
  parentKeys?: Key[];
  /** The call or element that makes the form. */
  formCall?: CallLike;
}

/** A way by which a value reaches a library as a path. */
export interface Route extends Omit<Claim, "form">, Pick<Placement, "formCall"> {
  library: Library;
  /** Where the form comes from, so that a wrapper's caller can supply the model. */
  form?: TracedValue | "context";
  /** With "context": the call of the hook that read it, if that is not the call which takes the path. */
  hookCall?: TS.CallExpression;
  /** The other forms that it reaches too, as in a component that several forms render. */
  sharedWith?: Placement[];
  /** Whether the slot's type takes only the model's paths. */
  isCheckedByCompiler?: boolean;
  /** Set if a wrapper puts other keys before it. */
  isRelative?: boolean;
}

type FormSource = Pick<Route, "form" | "hookCall">;

/** The routes by which a function hands one of its parameters to a library. */
interface ParameterRoutes {
  routes: Route[];
  /** Whether it goes into a longer string. */
  isComposed: boolean;
}

/** Follows a slot to a library, through any of the app's functions that hand its value on unchanged. */
export class Routes {
  private readonly contexts = new Map<Library, Contexts>();
  private readonly byParameter = new Map<TS.Node, Map<string, ParameterRoutes>>();

  constructor(
    private readonly compiler: Compiler,
    private readonly typedSlots: TypedSlots,
  ) {
    for (const library of LIBRARIES) if (library.context) this.contexts.set(library, new Contexts(compiler, library));
  }

  /** A wrapper may hand a string to several calls. This gives the route of the one that decides its model. */
  routeFrom(slot: Slot): Route | undefined {
    const routes = this.allRoutesFrom(slot, undefined);
    const name = calleeName(this.compiler.ts, slot.call);
    const relative = routes.find(({ isRelative }) => isRelative);
    if (relative) return { ...relative, model: new Refusal("computed", `${name} may put it after a prefix`) };
    const [typed, ...others] = routes.filter(route => this.hasModel(route));
    if (!typed) return routes.find(({ model }) => model instanceof Refusal) ?? routes[0];
    if (others.every(({ model }) => model === typed.model)) return typed;
    return { ...typed, model: new Refusal("no-model", `${name} gives it to two forms`) };
  }

  /** The forms that a call or an element makes, if their library takes a validator under this option. */
  formsMadeBy(call: CallLike, option?: string): Placement[] {
    const { compiler } = this;
    const { ts, checker } = compiler;
    const takesOption = ({ form }: Library): boolean => !option || form?.validatorOptions?.includes(option) === true;
    for (const [library, contexts] of this.contexts) {
      const forms = takesOption(library) ? contexts.formsGivenBy(call) : undefined;
      if (Array.isArray(forms)) return forms;
    }
    const made = ts.isCallExpression(call) ? formOfType(compiler, checker.getTypeAtLocation(call)) : undefined;
    return made && takesOption(made.library) ? [{ ...made, formCall: call }] : [];
  }

  private hasModel({ model }: Route): boolean {
    return model !== undefined && !(model instanceof Refusal) && declaresKeys(this.compiler, model);
  }

  /** If the slot is inside a wrapper, a route keeps its `form`, so that each caller can supply the model. */
  private allRoutesFrom(slot: Slot, enclosingWrapper: Implementation | undefined): Route[] {
    if (!mayTakePath(this.compiler, slot)) return [];
    const direct = this.directRoute(slot);
    const isDecided = direct !== undefined && (direct.library.isValidator || this.hasModel(direct));
    const wrapped = isDecided ? [] : this.routesThroughWrapper(slot, direct === undefined);
    const routes = direct ? [{ ...direct, ...this.formOf(direct, slot) }, ...wrapped] : wrapped;
    return routes.map(route => {
      if (route.form === "context") return this.inContext(route, route.hookCall ?? slot.call, enclosingWrapper);
      if (!route.form || this.hasModel(route)) return route;
      // The form had a type before it was cast.
      const original = formOfType(this.compiler, typeOfTraced(this.compiler, route.form));
      return original && this.hasModel(original) ? { ...route, ...original, isCheckedByCompiler: false } : route;
    });
  }

  private inContext(route: Route, call: CallLike, limit: TS.Node | undefined): Route {
    const contexts = this.contexts.get(route.library);
    const isTyped = this.hasModel(route);
    const forms: Provided = isTyped
      ? [{ model: route.model as TS.Type, isDeclaredByReader: true }]
      : contexts?.formsAt(call, { limit });
    if (!forms) return route;
    const provided = isTyped ? route : { ...route, form: undefined, isCheckedByCompiler: false };
    if (forms instanceof Refusal) return { ...provided, model: forms };
    const placed = forms.map(({ model, parentKeys, formCall }) => ({
      formCall,
      model,
      parentKeys: route.isNested ? parentKeys : undefined,
    }));
    const [{ model, isDeclaredByReader }] = forms;
    const found = { ...provided, ...placed[0], sharedWith: placed.slice(1) };
    if (!isDeclaredByReader) return found;
    // What a reader declares may be only a part of the provider's form.
    const otherModels = (): TS.Type[] => {
      const real = contexts?.formsAt(call, { ignoresReaders: true });
      return Array.isArray(real) ? real.map(form => form.model).filter(it => declaresKeys(this.compiler, it)) : [];
    };
    const isPartial = mayBePartial(this.compiler, model);
    return {
      ...found,
      otherModels,
      doubt: isPartial ? "the form may have more fields than its reader declares" : route.doubt,
    };
  }

  private directRoute(slot: Slot): Route | undefined {
    const isElement = isIntrinsic(this.compiler.ts, slot.call);
    const declared = isElement ? undefined : this.typedSlots.ofSlot(slot);
    if (declared) return { ...declared, isCheckedByCompiler: !declared.library.takesAnyString };
    const claimed = firstOf(LIBRARIES, library => {
      const claim = library.claimPath?.(this.compiler, slot);
      return claim && { ...claim, library };
    });
    return claimed ?? (isElement ? undefined : claimByName(this.compiler, slot));
  }

  /** The form that a function is given or is called on. Given none, a library's function reads the context. */
  private formOf({ library, form }: Route, { call, index, names }: Slot): FormSource {
    const { compiler } = this;
    const option = names.length > 0 ? library.form?.formOption : undefined;
    const given = form ?? (option ? argumentFor(compiler, call, index, [option]) : undefined);
    if (given) return given === "context" ? { form: given } : this.traceForm(library, given);
    const callee = calleeOf(compiler.ts, call);
    if (exportedAs(compiler, library, callee)) return { form: "context" };
    const { node, keys } = traceBack(compiler, { node: callee, keys: [] });
    // An element's tag may be a member of anything, as in `Form.Item`.
    const isMethod =
      !compiler.ts.isJsxOpeningLikeElement(call) || library.form?.pathMembers.includes(keys.at(-1) ?? "");
    return isMethod && keys.length > 0 ? this.traceForm(library, { node, keys: keys.slice(0, -1) }) : {};
  }

  private traceForm(library: Library, form: TracedValue): FormSource {
    const hookCall = this.contexts.get(library)?.hookCallOf(form);
    return hookCall ? { form: "context", hookCall } : { form: traceBack(this.compiler, form) };
  }

  private routesThroughWrapper(slot: Slot, mayGuess: boolean): Route[] {
    const { compiler } = this;
    if (isIntrinsic(compiler.ts, slot.call)) return [];
    const wrapper = implementationOf(compiler, calleeOf(compiler.ts, slot.call));
    const { routes = [], isComposed = false } = wrapper ? this.routesOfParameter(wrapper, slot) : {};
    if (routes.length > 0) return routes.map(route => this.atCaller(route, wrapper!, slot));
    return mayGuess && !isComposed ? this.guessedRoutes(slot) : [];
  }

  /** For a component that we cannot see into, and that is handed a form along with a `name`. */
  private guessedRoutes(slot: Slot): Route[] {
    const { compiler } = this;
    if (slot.names.join() !== "name" || !compiler.ts.isJsxOpeningLikeElement(slot.call)) return [];
    // To type every prop of every element that has a name would be slow.
    const beside = givenBeside(compiler.ts, slot).filter(node =>
      /form/i.test((compiler.ts.isJsxExpression(node.parent) ? node.parent.parent : node).getText()),
    );
    return beside.flatMap(node => {
      const given = formOfType(compiler, compiler.checker.getTypeAtLocation(node));
      if (!given?.library.form?.isPassedBesideName) return [];
      return {
        ...given,
        ...this.traceForm(given.library, { node, keys: [] }),
        doubt: `${calleeName(compiler.ts, slot.call)} is not seen to use it as a path`,
      };
    });
  }

  private routesOfParameter(wrapper: Implementation, caller: Slot): ParameterRoutes {
    const known = this.byParameter.get(wrapper) ?? new Map<string, ParameterRoutes>();
    this.byParameter.set(wrapper, known);
    const key = [caller.index, ...caller.names].join();
    if (known.has(key)) return known.get(key)!;
    // Set first, for a wrapper that calls itself.
    known.set(key, { routes: [], isComposed: false });
    const forwardings = forwardingsOf(this.compiler, wrapper, caller);
    const routes = forwardings.flatMap(({ slot, role, isFallback, elements }) => {
      const onward = slot && role !== "fragment" ? this.allRoutesFrom(slot, wrapper) : [];
      return onward.map((route): Route => {
        const { library, isOneKey } = route;
        const reading = library.takesKeyArrays ? readingAtCaller(this.compiler.ts, route, elements) : {};
        if (role === "tail" || !reading) return { library, isOneKey: isOneKey || !reading, isRelative: true };
        return {
          ...route,
          ...reading,
          doubt: isFallback ? "the wrapper does not always use it as a path" : route.doubt,
        };
      });
    });
    known.set(key, { routes, isComposed: forwardings.some(({ role }) => role !== "whole") });
    return known.get(key)!;
  }

  /** If the wrapper is handed its form, the model is that of what this caller hands it. */
  private atCaller(inner: Route, wrapper: Implementation, { call }: Slot): Route {
    const { compiler } = this;
    const route = { ...inner, hookCall: undefined, isCheckedByCompiler: false };
    const { form, library } = route;
    const index = typeof form === "object" ? wrapper.parameters.indexOf(form.node as TS.ParameterDeclaration) : -1;
    if (index < 0) return route;
    const given = argumentFor(compiler, call, index, (form as TracedValue).keys);
    // Without its `control`, a field falls back on the context.
    if (!given) return { ...route, form: library.form?.formOption && library.context ? "context" : undefined };
    if (library.claimOfContext) {
      const { isOneKey, isList, doubt } = route;
      return {
        library,
        isOneKey,
        isList,
        doubt,
        ...library.claimOfContext(compiler, given),
        form: traceBack(compiler, given),
      };
    }
    const outer = formOfType(compiler, typeOfTraced(compiler, given));
    const isBetter = outer && (this.hasModel(outer) || !this.hasModel(route));
    return { ...route, ...(isBetter && outer), ...this.traceForm(outer?.library ?? library, given) };
  }
}
