import { createColumnHelper } from "@tanstack/react-table";
import { accessorof, pathof } from "pathof.macro";

interface Order {
  customer: { email: string };
  lines: { qty: number }[];
}

const column = createColumnHelper<{}, Order>();
const at = pathof<Order>();

// An accessorKey tells the type of the cell, but may hold no index.
const email = at(o => o.customer.email);
column.accessor(email, { cell: cell => cell.getValue() satisfies string });
const firstQty = at(o => o.lines[0].qty);
column.accessor(firstQty, {}); // error TS2345

const qty = accessorof<Order>()(o => o.lines[0].qty);
column.accessor(order => qty.get(order), { id: qty.path, cell: cell => cell.getValue()?.toFixed() });
