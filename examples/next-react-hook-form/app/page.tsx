import { pathof } from "pathof.macro";
import type { ReactNode } from "react";
import type { Order } from "./order";
import { OrderForm } from "./order-form";
import { stock } from "./stock";

interface Props {
  searchParams: Promise<Record<string, string | string[] | undefined>>;
}

const at = pathof<Order>();

export default async function Page({ searchParams }: Props): Promise<ReactNode> {
  // A link can fill in a field by its path: /?customer.email=orders@example.com
  const email = (await searchParams)[at(o => o.customer.email)];
  const draft: Order = {
    customer: { name: "", email: typeof email === "string" ? email : "" },
    lines: [{ product: "notebook", qty: 1 }],
  };

  return (
    <main>
      <header>
        <h1>Order stationery</h1>
        <p>In stock: {[...stock].map(([product, left]) => `${product} (${left})`).join(", ")}.</p>
      </header>
      <OrderForm draft={draft} />
    </main>
  );
}
