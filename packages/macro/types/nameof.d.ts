import type { Calls } from "./calls.js";

interface NameOf extends Calls<"name"> {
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
