import type { Calls } from "./calls.js";

// No function has this type. A selector's result is inferred once, by the first overload that it meets, and
// `(o: Ref<Order>) => [o.id, o.note]` gives a tuple only if that overload has a signature which expects one.
type KeepsTuples = { readonly matchesNothing: never } & ((model: unknown) => Tuples);
type Tuples = [Tuples, ...Tuples[]] | { [name: string]: Tuples };

interface NameOf extends Calls<"name"> {
  // Against `void`, TypeScript never asks what the closure gives. So it may mention the variable that is being
  // declared, as in `const s = z.object(…).refine(test, { path: [nameof(() => s.shape.repeat)] })`.
  (closure: (() => void) | KeepsTuples): string;

  /**
   * The name of the nearest enclosing method, getter or setter.
   *
   * @example
   * class Note {
   *   set title(value: string) {
   *     notify(nameof.member()); // "title"
   *   }
   * }
   */
  readonly member: () => string;

  /**
   * The name of a type: the last name of a reference without its type arguments, or a keyword.
   *
   * @example
   * nameof.type<Shop.Order>(); // "Order"
   * nameof.type<Page<Order>>(); // "Page"
   */
  readonly type: <_Type>() => string;
}

/**
 * The last key of a path, or the name of a variable. The build replaces the call by the string.
 *
 * @example
 * const name = nameof<Order>();
 * name(o => o.customer.email); // "email"
 *
 * nameof(() => count); // "count"
 */
export declare const nameof: NameOf;

export {};
