import type TS from "typescript";
import { type Compiler, packageOf } from "../../compiler";
import { LIBRARIES } from "../libraries/index";
import type { Library } from "../libraries/library";
import { Refusal } from "../reasons";
import { calleeName, calleeOf, ownerOf, signaturesOf } from "../syntax/calls";
import type { Slot } from "../syntax/slot";

/** Knows a form's method by its name alone, where its type is `any` or one that the app has written itself. */
export function claimByName(
  compiler: Compiler,
  { call, index, names }: Slot,
): { library: Library; model: TS.Type | Refusal } | undefined {
  const { ts, checker } = compiler;
  const name = calleeName(ts, call);
  const library = LIBRARIES.find(({ form }) => form?.pathMembers.includes(name));
  if (!library || index > 0 || names.join() !== (ts.isJsxOpeningLikeElement(call) ? "name" : "")) return undefined;
  const { commonMembers = [], usualName = /form/i } = library.form!;
  const isTelling = !commonMembers.includes(name);
  const callee = calleeOf(ts, call);
  const type = checker.getTypeAtLocation(callee);
  if (type.flags & ts.TypeFlags.Any) {
    const owner = ownerOf(compiler, call);
    const written = owner && ts.isObjectBindingPattern(owner) ? owner.parent.initializer : owner;
    return isTelling || usualName.test(written?.getText() ?? "") ? { library, model: type } : undefined;
  }
  // A function of the app's that has a body is followed instead.
  const isRetyped = signaturesOf(type).every(
    ({ declaration }) => !packageOf(declaration) && !(declaration as TS.FunctionLikeDeclaration | undefined)?.body,
  );
  return isTelling && isRetyped
    ? { library, model: new Refusal("no-model", `${name} has a type of the app's own, which names no form`) }
    : undefined;
}
