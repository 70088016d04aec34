import type TS from "typescript";
import { type Compiler, symbolOf } from "../../compiler";
import { typeArgument } from "../instantiate";
import { declarationsIn, scopesAround } from "../scopes";
import { Refusal } from "../reasons";
import { calleeOf, givenBeside, ownerOf } from "../slot";
import { type Claim, declares, type Library, modelOfForm } from "./library";

const VALUES = ["Values"];
/** These find their form through React's context, so their types know no model. */
const CONTEXT_READERS = new Set(["Field", "FastField", "FieldArray", "ErrorMessage", "useField"]);

export const formik: Library = {
  packages: ["formik"],
  style: "bracket",
  form: { method: "setFieldValue", typeParameters: VALUES, members: ["setFormikState", "setValues"] },
  plainSlots: ["name", "field", "nameOrOptions", "props", "propsOrFieldName"],
  claim(compiler, slot): Claim | undefined {
    const { call, name, signature } = slot;
    if (!call || slot.isNested || !(slot.isArgument || name === "name")) return undefined;
    const callee = symbolOf(compiler, calleeOf(compiler.ts, call));
    if (callee && CONTEXT_READERS.has(callee.name) && declares(formik, callee.declarations?.[0])) {
      return { model: modelFromContext(compiler, call) ?? new Refusal("no-model", "no typed form is in sight") };
    }
    if (declares(formik, signature?.declaration)) {
      const owner = ownerOf(compiler, call);
      const model =
        typeArgument(compiler, signature?.declaration, VALUES, [signature]) ??
        (owner && modelOfForm(compiler, formik, compiler.checker.getTypeAtLocation(owner)));
      return { model: model ?? new Refusal("no-model", "the method is apart from its form") };
    }
    // An app's own field, which is handed the form along with the name.
    const [model] = slot.isArgument ? [] : modelsOf(compiler, givenBeside(compiler.ts, slot));
    return model && { model };
  },
};

function modelsOf(compiler: Compiler, nodes: readonly TS.Node[]): TS.Type[] {
  return nodes.flatMap(node => modelOfForm(compiler, formik, compiler.checker.getTypeAtLocation(node)) ?? []);
}

/** That of the provider around the node, or else of the one form that its component holds. */
function modelFromContext(compiler: Compiler, node: TS.Node): TS.Type | undefined {
  const { ts, checker } = compiler;
  for (let around = node.parent; around; around = around.parent) {
    if (!ts.isJsxElement(around)) continue;
    const element = around.openingElement;
    const tag = symbolOf(compiler, element.tagName);
    if (!tag || !declares(formik, tag.declarations?.[0])) continue;
    if (tag.name === "Formik") {
      const signature = checker.getResolvedSignature(element);
      return typeArgument(compiler, signature?.declaration, VALUES, [signature]);
    }
    if (tag.name === "FormikProvider") return modelsOf(compiler, element.attributes.properties)[0];
  }
  for (const scope of scopesAround(ts, node)) {
    const models = modelsHeldIn(compiler, scope);
    if (models.size > 0) return models.size === 1 ? [...models][0] : undefined;
  }
  return undefined;
}

const heldModels = new WeakMap<TS.TypeChecker, Map<TS.Node, Set<TS.Type>>>();

function modelsHeldIn(compiler: Compiler, scope: TS.Node): Set<TS.Type> {
  const known = heldModels.get(compiler.checker) ?? new Map<TS.Node, Set<TS.Type>>();
  heldModels.set(compiler.checker, known);
  if (!known.has(scope)) {
    const names = declarationsIn(compiler.ts, scope).map(({ name }) => name);
    known.set(scope, new Set(modelsOf(compiler, names)));
  }
  return known.get(scope)!;
}
