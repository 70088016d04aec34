// typescript-eslint's `unbound-method` looks a member up in each part of an intersection. In the part that can be called
// it would find a function's `call`, `apply` or `bind`, so that part declares those of them that the model has.
import type { BoundCalls } from "./calls.js";
import type { Members } from "./ref.js";
import type { Shape, ShapeOf } from "./shapes.js";
import type { Style } from "./styles.js";

/** The entry of CallsByMethodKeys for a model. */
export type MethodKeys<Model> = MethodKeysOfShape<ShapeOf<Model>>;

// Distributive for the same reason as Members.
type MethodKeysOfShape<Of> = Of extends Shape<"generic", any> ? "" : Listed<keyof Members<Of, []>>;

type Listed<Keys> =
  `${"apply" extends Keys ? "Apply" : ""}${"bind" extends Keys ? "Bind" : ""}${"call" extends Keys ? "Call" : ""}`;

// An interface can extend only members that are known beforehand, so there is one for each choice.
export interface CallsByMethodKeys<Model, S extends Style> {
  "": BoundCalls<Model, S>;
  Apply: WithApply<Model, S>;
  Bind: WithBind<Model, S>;
  Call: WithCall<Model, S>;
  ApplyBind: WithApplyBind<Model, S>;
  ApplyCall: WithApplyCall<Model, S>;
  BindCall: WithBindCall<Model, S>;
  ApplyBindCall: WithAll<Model, S>;
}

interface WithApply<Model, S extends Style> extends BoundCalls<Model, S>, Own<"apply", Model> {}
interface WithBind<Model, S extends Style> extends BoundCalls<Model, S>, Own<"bind", Model> {}
interface WithCall<Model, S extends Style> extends BoundCalls<Model, S>, Own<"call", Model> {}
interface WithApplyBind<Model, S extends Style> extends WithApply<Model, S>, Own<"bind", Model> {}
interface WithApplyCall<Model, S extends Style> extends WithApply<Model, S>, Own<"call", Model> {}
interface WithBindCall<Model, S extends Style> extends WithBind<Model, S>, Own<"call", Model> {}
interface WithAll<Model, S extends Style> extends WithApplyBind<Model, S>, Own<"call", Model> {}

// Mapped, and made anew for each model, so that Rename finds no declaration here and no way to another model's key.
type Own<Key extends string, _Model> = { readonly [_ in Key]: unknown };

export {};
