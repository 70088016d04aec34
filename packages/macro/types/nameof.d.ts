import type { Calls, Options } from "./calls.js";

interface NameOf extends Calls<"name"> {
  // Tried before the inherited overloads, which would take a variable that holds an array for a selection.
  // A direct selector meets it first too, and keeps its tuples only if there is a signature of one parameter to read
  // it by. With two type parameters, it is passed over when `<Model>` is given.
  <Model, const Selected>(closure: (() => unknown) & ((model: Model) => Selected), options?: Options): string;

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
