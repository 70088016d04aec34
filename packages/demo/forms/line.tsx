import { pathof } from "pathof.macro";

interface Order {
  customer: { email: string };
  lines: { qty: number }[];
}

const at = pathof<Order>();

export function OrderLine({ i }: { i: number }) {
  const email = at(o => o.customer.email);
  const qty = at(o => o.lines[i].qty);
  return (
    <>
      <input name={email} />
      <input name={qty} />
    </>
  );
}
