import type { Calls } from "./calls.js";
import type { NamedStyles } from "./styles.js";

type StyleMembers = { [S in keyof NamedStyles<[]>]: Calls<S> };

interface PathOf extends Calls<"dot">, StyleMembers {}

/**
 * The path to a member, joined by dots, as React Hook Form, Mantine and MongoDB read it. The build replaces the call
 * by the string. For other spellings see `pathof.bracket`, `.quoted`, `.pointer` and `.keys`.
 *
 * @example
 * const at = pathof<Order>();
 * at.note; // "note"
 * at(o => o.customer.email); // "customer.email"
 * at(o => o.lines[i].qty); // `lines.${i}.qty`
 * at(o => [o.id, o.total]); // ["id", "total"]
 *
 * pathof(form, o => o.customer.email); // the model comes from a form or a value
 * pathof<Order>(o => o.customer.email); // the same path, but typed `string`
 * pathof(() => order.customer.email); // "order.customer.email", from the variable on
 */
export declare const pathof: PathOf;

export {};
