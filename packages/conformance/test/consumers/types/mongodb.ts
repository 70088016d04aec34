import type { Filter, StrictFilter, StrictUpdateFilter, UpdateFilter } from "mongodb";
import { pathof } from "pathof.macro";

interface Order {
  customer: { email: string };
  lines: { sku: string; qty: number }[];
}

declare function find(filter: Filter<Order>): void;
declare function update(update: UpdateFilter<Order>): void;
declare function findStrictly(filter: StrictFilter<Order>): void;
declare function updateStrictly(update: StrictUpdateFilter<Order>): void;

const at = pathof<Order>();

// No selector gives a path to any element, or by position.
at(o => o.lines.sku); // error TS2339
at(o => o.lines.$.qty); // error TS2339

// The plain types check no nested value.
find({ [at(o => o.customer.email)]: 5 });
update({ $set: { [at(o => o.customer.email)]: 5 } });

// The strict ones do.
findStrictly({ [at(o => o.customer.email)]: "desk@example.com" });
findStrictly({ [at(o => o.customer.email)]: 5 }); // error TS2418
updateStrictly({ $set: { [at(o => o.customer.email)]: "desk@example.com" } });
updateStrictly({ $set: { [at(o => o.customer.email)]: 5 } }); // error TS2418

// With an index, a filter takes a wrong value, and an update refuses a right one.
findStrictly({ "lines.0.qty": "ten" }); // error TS2322
findStrictly({ [at(o => o.lines[0].qty)]: "ten" });
updateStrictly({ $set: { "lines.0.qty": 10 } });
updateStrictly({ $set: { [at(o => o.lines[0].qty)]: 10 } }); // error TS2322
