import type TS from "typescript";
import { type Compiler, packageOf } from "../../compiler";
import { LIBRARIES } from "../libraries/index";
import type { Library } from "../libraries/library";
import { Refusal } from "../reasons";
import { calleeName, calleeOf, ownerOf, signaturesOf } from "../syntax/calls";
import type { Slot } from "../syntax/slot";

/** Such a name is a form's alone, which `setValue` and `register` are not. */
const TELLING = /[a-z](Field|InputProps)/;

/** Only its name tells a form's method once its type is lost: to `any`, or to one that the app has written itself. */
export function claimByName(
  compiler: Compiler,
  { call, index, names }: Slot,
): { library: Library; model: TS.Type | Refusal } | undefined {
  const { ts, checker } = compiler;
  const name = calleeName(ts, call);
  const library = LIBRARIES.find(({ form }) => form?.pathMembers.includes(name));
  if (!library || index > 0 || names.join() !== (ts.isJsxOpeningLikeElement(call) ? "name" : "")) return undefined;
  const callee = calleeOf(ts, call);
  const type = checker.getTypeAtLocation(callee);
  if (type.flags & ts.TypeFlags.Any) {
    const owner = ownerOf(compiler, call);
    const written = owner && ts.isObjectBindingPattern(owner) ? owner.parent.initializer : owner;
    return TELLING.test(name) || /form|methods/i.test(written?.getText() ?? "") ? { library, model: type } : undefined;
  }
  // A function of the app's that has a body is followed instead.
  const isRetyped = signaturesOf(type).every(
    ({ declaration }) => !packageOf(declaration) && !(declaration as TS.FunctionLikeDeclaration | undefined)?.body,
  );
  return TELLING.test(name) && isRetyped
    ? { library, model: new Refusal("no-model", `${name} has a type of the app's own, which names no form`) }
    : undefined;
}
