import { pathof } from "pathof.macro";

interface Order {
  customer: { email: string };
  lines: { qty: number }[];
}

const field = pathof<Order>();

export function OrderLine({ i }: { i: number }) {
  const email = field(o => o.customer.email);
  const qty = field(o => o.lines[i].qty);
  return (
    <>
      <input name={email} />
      <input name={qty} />
    </>
  );
}
