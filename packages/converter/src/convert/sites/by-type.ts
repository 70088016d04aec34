import type TS from "typescript";
import { armsOf, type Compiler, packageOf } from "../../compiler";
import { firstOf } from "../../first-of";
import { dependsOnCall, underlyingProperties } from "../../internals";
import { argumentFor, typeOfTraced } from "../flow/trace";
import { LIBRARIES, type LibraryModel } from "../libraries/index";
import { isDeclaredBy, modelOfForm } from "../libraries/queries";
import { calleeOf, type CallLike, parameterAt, propertiesAt, signaturesOf } from "../syntax/calls";
import { writtenNameOf } from "../syntax/expressions";
import { type Annotation, RESULT, type Slot } from "../syntax/slot";
import { declaresKeys } from "./model-types";
import { PathTypes } from "./path-types";

/** The model of the path type that is declared for a slot. `open` if only the resolved call can tell. */
type DeclaredModel = LibraryModel | "open" | undefined;

/** What a callee declares for a slot. The model is still a type parameter if `signature` is set. */
type Expectation = (LibraryModel & { signature?: TS.Signature }) | "open" | undefined;

/**
 * Finds the values that are typed as a library's path. It reads what the callee declares, and resolves a call only
 * where that leaves the model open: to resolve them all is most of a type check.
 */
export class TypedSlots {
  private readonly pathTypes: PathTypes;
  private readonly expectations = new Map<TS.Type, Map<string, Expectation>>();

  constructor(private readonly compiler: Compiler) {
    this.pathTypes = new PathTypes(compiler);
  }

  ofAnnotation({ type, names }: Annotation): LibraryModel | undefined {
    if (names.length === 0) return this.pathTypes.ofNode(type, "value");
    const ofProperties = names.length === 1 ? this.pathTypes.ofNode(type, "property") : undefined;
    const found = ofProperties ?? this.inMembersOf([this.compiler.checker.getTypeFromTypeNode(type)], names, undefined);
    return found === "open" ? undefined : found;
  }

  /** For an object whose keys are paths. */
  ofKeys({ type, names }: Annotation): LibraryModel | undefined {
    return names.length === 0 ? this.pathTypes.ofNode(type, "key") : undefined;
  }

  ofSlot(slot: Slot): LibraryModel | undefined {
    const { ts, checker } = this.compiler;
    const { call, index, names } = slot;
    const callee = checker.getTypeAtLocation(calleeOf(ts, call));
    const known = this.expectations.get(callee) ?? new Map<string, Expectation>();
    this.expectations.set(callee, known);
    const key = [call.typeArguments !== undefined, index, ...names].join();
    if (!known.has(key)) known.set(key, this.expectation(callee, slot));
    const expected = known.get(key);
    if (expected !== "open") {
      if (!expected?.signature) return expected;
      const model = this.modelFromArguments(call, expected.signature, expected);
      if (model) return { library: expected.library, model };
    }
    const signature = checker.getResolvedSignature(call);
    const found = signature && this.inSignature(signature, slot);
    return found === "open" ? undefined : found;
  }

  private expectation(callee: TS.Type, slot: Slot): Expectation {
    const signatures = signaturesOf(callee);
    const declarations = signatures.map(signature => this.inSignature(signature, slot));
    const position = declarations.findIndex(declaration => declaration !== undefined);
    const found = declarations[position];
    if (!found || found === "open") return found;
    const signature = signatures[position];
    // A library's overloads agree on what a string is. An app's need not.
    if (signatures.length > 1 && !isDeclaredBy(found.library, signature.declaration)) return "open";
    if (!dependsOnCall(this.compiler, found.model, signature)) return found;
    // A library's method may take any subtype of its form's model, as in `<V extends Values>`.
    const bound = isDeclaredBy(found.library, signature.declaration) ? found.model.getConstraint() : undefined;
    return bound && declaresKeys(this.compiler, bound) ? { ...found, model: bound } : { ...found, signature };
  }

  private inSignature(signature: TS.Signature, slot: Slot): DeclaredModel {
    const parameter = parameterAt(this.compiler.ts, signature, slot.index);
    return parameter && this.inSymbols([parameter], slot.names, { signature, call: slot.call });
  }

  private inSymbols(symbols: TS.Symbol[], names: string[], called: SignatureAtCall | undefined): DeclaredModel {
    const declared = (depth: "value" | "property"): LibraryModel | undefined =>
      firstOf(symbols, symbol => this.pathTypes.ofSymbol(symbol, depth, called?.signature));
    if (names.length === 0) return declared("value");
    // An object of paths, such as the `fields` of a field group.
    const ofProperties = names.length === 1 ? declared("property") : undefined;
    return ofProperties ?? this.inMembersOf(symbols.map(this.compiler.checker.getTypeOfSymbol), names, called);
  }

  private inMembersOf(types: TS.Type[], [name, ...rest]: string[], called: SignatureAtCall | undefined): DeclaredModel {
    const objects = types.flatMap(type => this.objectsIn(type));
    if (called && objects.some(type => this.needsResolvedCall(type, called))) return "open";
    if (name !== RESULT) {
      const symbols = objects.flatMap(type => type.getProperty(name) ?? []).flatMap(underlyingProperties);
      return symbols.length > 0 ? this.inSymbols(symbols, rest, called) : undefined;
    }
    const results = objects.flatMap(type => type.getCallSignatures()).map(signature => signature.getReturnType());
    return rest.length > 0 ? this.inMembersOf(results, rest, called) : undefined;
  }

  /** The arms of a type, with the elements of those that are arrays. */
  private objectsIn(type: TS.Type): TS.Type[] {
    const { checker } = this.compiler;
    return armsOf(type).flatMap(arm => {
      const element = checker.isArrayType(arm) || checker.isTupleType(arm) ? arm.getNumberIndexType() : undefined;
      return element ? armsOf(element) : arm;
    });
  }

  /** What a conditional type or a type parameter stands for shows only once the call is resolved. */
  private needsResolvedCall(type: TS.Type, called: SignatureAtCall): boolean {
    const { call, signature } = called;
    if (!signature.typeParameters) return false;
    if (type.isIntersection()) return type.types.some(part => this.needsResolvedCall(part, called));
    if (!(type.flags & this.compiler.ts.TypeFlags.Instantiable)) return false;
    if (call.typeArguments) return true;
    // One that is inferred is the argument's own type, which declares no more than its constraint does.
    if (type.isTypeParameter()) return false;
    // The components of a design system are generic in the element that they render, and slow to resolve.
    return !packageOf(signature.declaration) || LIBRARIES.some(library => isDeclaredBy(library, signature.declaration));
  }

  /** The model that a call gives for a type parameter: in a type argument, or as that of a form beside the path. */
  private modelFromArguments(
    call: CallLike,
    signature: TS.Signature,
    { library, model }: LibraryModel,
  ): TS.Type | undefined {
    const { compiler } = this;
    const { ts, checker } = compiler;
    const position = signature.typeParameters!.indexOf(model);
    if (position < 0) return undefined;
    if (call.typeArguments) {
      return call.typeArguments[position] && checker.getTypeFromTypeNode(call.typeArguments[position]);
    }
    for (const [index, parameter] of signature.parameters.entries()) {
      const declared = checker.getTypeOfSymbol(parameter).getNonNullableType();
      const names = propertiesAt(ts, call, index)?.map(writtenNameOf);
      const option = library.form?.formOption;
      // The usual name first, as the type of any other prop may be costly to work out.
      for (const name of option && names?.includes(option) ? [option] : (names ?? [undefined])) {
        const property = name === undefined ? parameter : declared.getProperty(name);
        if (!property || modelOfForm(compiler, library, checker.getTypeOfSymbol(property)) !== model) continue;
        const given = argumentFor(compiler, call, index, name === undefined ? [] : [name]);
        const type = given && typeOfTraced(compiler, given);
        if (type) return modelOfForm(compiler, library, type);
      }
    }
    return undefined;
  }
}

interface SignatureAtCall {
  call: CallLike;
  signature: TS.Signature;
}
