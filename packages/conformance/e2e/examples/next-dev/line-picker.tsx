import { pathof } from "pathof.macro";
import { useState, type ReactNode } from "react";
import { useWatch } from "react-hook-form";
import type { Order } from "./order";

const at = pathof<Order>();

export function LinePicker(): ReactNode {
  const [i, setI] = useState(0);
  const name = at(o => o.lines[i].qty);
  const qty = useWatch<Order, typeof name>({ name });

  return (
    <div>
      <button type="button" onClick={() => setI(i + 1)}>
        Next line
      </button>
      <p data-testid="picked">
        {name} is {qty}
      </p>
    </div>
  );
}
