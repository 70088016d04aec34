"use server";

import { pathof } from "pathof.macro";
import type { FieldPath } from "react-hook-form";
import { orderSchema, type Order } from "./order";
import { stock } from "./stock";

interface Problem {
  path: FieldPath<Order>;
  message: string;
}

const at = pathof<Order>();

export async function placeOrder(input: Order): Promise<{ placed?: Order; problems: Problem[] }> {
  // Anyone can call an action, so the form's validation is not enough.
  const order = orderSchema.parse(input);
  const remaining = new Map(stock);
  const problems: Problem[] = [];

  for (const [i, { product, qty }] of order.lines.entries()) {
    const left = remaining.get(product.toLowerCase());
    if (left === undefined) problems.push({ path: at(o => o.lines[i].product), message: "We do not sell this." });
    else if (qty > left) problems.push({ path: at(o => o.lines[i].qty), message: `Only ${left} left.` });
    else remaining.set(product.toLowerCase(), left - qty);
  }

  return problems.length > 0 ? { problems } : { placed: order, problems };
}
