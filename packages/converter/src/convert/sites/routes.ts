import type TS from "typescript";
import type { Compiler } from "../../compiler";
import { firstOf } from "../../first-of";
import { handoversOf } from "../flow/forwarding";
import { type Implementation, implementationOf } from "../flow/implementation";
import { givenFor, type Source, traceBack, typeOf } from "../flow/trace";
import { formik } from "../libraries/formik";
import { formOfType, LIBRARIES } from "../libraries/index";
import { type Claim, exportedAs, type Library, modelOfForm } from "../libraries/library";
import { Refusal } from "../reasons";
import { calleeName, calleeOf, isIntrinsic } from "../syntax/calls";
import { givenBeside, type Slot } from "../syntax/slot";
import { claimByName } from "./by-name";
import type { Declared } from "./by-type";
import { Contexts } from "./context";
import { namesMembers } from "./model-types";
import { mayTakePath } from "./screen";

/** A way by which a value reaches a library as a path. */
export interface Route extends Omit<Claim, "form"> {
  library: Library;
  /** Where the form comes from, so that a wrapper's caller can supply the model. */
  form?: Source | "context";
  /** Whether the slot's type takes only the model's paths. */
  isChecked?: boolean;
  isWrapped?: boolean;
  /** Set if the library was not seen to get it, and it only stands beside a form. */
  isGuessed?: boolean;
  /** Set if a wrapper puts other keys before it. */
  isRelative?: boolean;
}

/** What a function does with a parameter. */
interface Handling {
  routes: Route[];
  /** Whether it goes into a longer string. */
  isComposed: boolean;
}

/** Follows a slot to a library, through any of the app's functions that hand its value on unchanged. */
export class Routes {
  private readonly contexts = new Map<Library, Contexts>();
  private readonly handlings = new Map<TS.Node, Map<string, Handling>>();

  constructor(
    private readonly compiler: Compiler,
    private readonly declared: Declared,
  ) {
    for (const library of LIBRARIES) if (library.context) this.contexts.set(library, new Contexts(compiler, library));
  }

  /** The one route that decides the model. */
  from(slot: Slot): Route | undefined {
    const routes = this.allFrom(slot, undefined);
    const name = calleeName(this.compiler.ts, slot.call);
    const relative = routes.find(({ isRelative }) => isRelative);
    if (relative) return { ...relative, model: new Refusal("computed", `${name} may put it after a prefix`) };
    const [typed, ...others] = routes.filter(route => this.hasModel(route));
    if (!typed) return routes.find(({ model }) => model instanceof Refusal) ?? routes[0];
    if (others.every(({ model }) => model === typed.model)) return typed;
    return { ...typed, model: new Refusal("no-model", `${name} gives it to two forms`) };
  }

  private hasModel({ model }: Route): boolean {
    return model !== undefined && !(model instanceof Refusal) && namesMembers(this.compiler, model);
  }

  /** `within` is the wrapper that the slot is in, whose callers will say more. */
  private allFrom(slot: Slot, within: Implementation | undefined): Route[] {
    if (!mayTakePath(this.compiler, slot)) return [];
    const direct = this.direct(slot);
    const isDecided = direct !== undefined && (direct.library.style === "keys" || this.hasModel(direct));
    if (isDecided && !within) return [direct];
    const wrapped = isDecided ? [] : this.wrapped(slot, direct === undefined);
    const routes = direct ? [{ ...direct, form: this.formOf(direct, slot) }, ...wrapped] : wrapped;
    return routes.map(route => {
      if (!route.form || this.hasModel(route)) return route;
      if (route.form !== "context") {
        // The form had a type before it was cast.
        const original = formOfType(this.compiler, typeOf(this.compiler, route.form));
        return original && this.hasModel(original) ? { ...route, ...original, isChecked: false } : route;
      }
      const model = this.contexts.get(route.library)?.modelAt(slot.call, within);
      return model ? { ...route, model, form: undefined, isChecked: false } : route;
    });
  }

  private direct(slot: Slot): Route | undefined {
    const isElement = isIntrinsic(this.compiler.ts, slot.call);
    const declared = isElement ? undefined : this.declared.ofSlot(slot);
    if (declared) return { ...declared, isChecked: !declared.library.isLoose };
    const claimed = firstOf(LIBRARIES, library => {
      const claim = library.claim?.(this.compiler, slot);
      return claim && { ...claim, library };
    });
    return claimed ?? (isElement ? undefined : claimByName(this.compiler, slot));
  }

  /** The form that a function is given or called on. The library's own take the context's otherwise. */
  private formOf({ library, form }: Route, { call, index, names }: Slot): Route["form"] {
    const { compiler } = this;
    const option = names.length > 0 ? library.form?.option : undefined;
    const given = form ?? (option ? givenFor(compiler, call, index, [option]) : undefined);
    if (given) return given === "context" ? given : this.originOf(library, given);
    const callee = calleeOf(compiler.ts, call);
    if (exportedAs(compiler, library, callee)) return "context";
    const { node, keys } = traceBack(compiler, { node: callee, keys: [] });
    // An element's tag may be a member of anything, as in `Form.Item`.
    const isMethod = !compiler.ts.isJsxOpeningLikeElement(call) || library.form?.takers.includes(keys.at(-1) ?? "");
    return isMethod && keys.length > 0 ? this.originOf(library, { node, keys: keys.slice(0, -1) }) : undefined;
  }

  private originOf(library: Library, form: Source): Route["form"] {
    return this.contexts.get(library)?.isFromContext(form) ? "context" : traceBack(this.compiler, form);
  }

  private wrapped(slot: Slot, mayGuess: boolean): Route[] {
    const { compiler } = this;
    if (isIntrinsic(compiler.ts, slot.call)) return [];
    const wrapper = implementationOf(compiler, calleeOf(compiler.ts, slot.call));
    const { routes = [], isComposed = false } = wrapper ? this.handling(wrapper, slot) : {};
    if (routes.length > 0) return routes.map(route => this.atCaller(route, wrapper!, slot));
    return mayGuess && !isComposed ? this.guessed(slot) : [];
  }

  /** A component that is handed a Formik form along with a `name`, as those of a package are. */
  private guessed(slot: Slot): Route[] {
    const { compiler } = this;
    if (slot.names.join() !== "name" || !compiler.ts.isJsxOpeningLikeElement(slot.call)) return [];
    // To type every prop of every element that has a name would be slow.
    const beside = givenBeside(compiler.ts, slot).filter(node =>
      /form/i.test((compiler.ts.isJsxExpression(node.parent) ? node.parent.parent : node).getText()),
    );
    return beside.flatMap(node => {
      const model = modelOfForm(compiler, formik, compiler.checker.getTypeAtLocation(node));
      const form = model && this.originOf(formik, { node, keys: [] });
      return model ? { library: formik, model, form, isWrapped: true, isGuessed: true } : [];
    });
  }

  private handling(wrapper: Implementation, caller: Slot): Handling {
    const known = this.handlings.get(wrapper) ?? new Map<string, Handling>();
    this.handlings.set(wrapper, known);
    const key = [caller.index, ...caller.names].join();
    if (known.has(key)) return known.get(key)!;
    // Set first, for a wrapper that calls itself.
    known.set(key, { routes: [], isComposed: false });
    const handovers = handoversOf(this.compiler, wrapper, caller);
    const routes = handovers.flatMap(({ slot, role }) => {
      const onward = slot && role !== "fragment" ? this.allFrom(slot, wrapper) : [];
      const paths = onward.filter(({ library }) => library.style !== "keys");
      return role === "tail" ? paths.map(({ library }) => ({ library, isRelative: true })) : paths;
    });
    known.set(key, { routes, isComposed: handovers.some(({ role }) => role !== "whole") });
    return known.get(key)!;
  }

  /** If the wrapper is handed its form, the model is that of what this caller hands it. */
  private atCaller(inner: Route, wrapper: Implementation, { call }: Slot): Route {
    const { compiler } = this;
    const route = { ...inner, isWrapped: true, isChecked: false };
    const { form, library } = route;
    const index = typeof form === "object" ? wrapper.parameters.indexOf(form.node as TS.ParameterDeclaration) : -1;
    if (index < 0) return route;
    const given = givenFor(compiler, call, index, (form as Source).keys);
    // Without its `control`, a field falls back on the context.
    if (!given) return { ...route, form: library.form?.option && library.context ? "context" : undefined };
    const outer = formOfType(compiler, typeOf(compiler, given));
    const isBetter = outer && (this.hasModel(outer) || !this.hasModel(route));
    return { ...route, ...(isBetter && outer), form: this.originOf(outer?.library ?? library, given) };
  }
}
