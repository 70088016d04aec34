import type { Calls } from "./calls.js";
import type { NamedStyles } from "./styles.js";

type StyleMembers = { [S in keyof NamedStyles<[]>]: Calls<S> };

interface PathOf extends Calls<"dot">, StyleMembers {}

/**
 * The path to a member, joined by dots, as React Hook Form, Mantine and MongoDB read it. The build replaces the call
 * by the string. For other spellings see `pathof.bracket`, `.quoted`, `.pointer` and `.keys`.
 *
 * @example
 * const field = pathof<Order>();
 * field(o => o.customer.email); // "customer.email"
 * field(o => o.lines[i].qty); // `lines.${i}.qty`
 * field(o => [o.id, o.total]); // ["id", "total"]
 *
 * pathof(form, o => o.customer.email); // the model comes from a form or a value
 * pathof<Order>(o => o.customer.email); // the same path, but typed `string`
 */
export declare const pathof: PathOf;

export {};
