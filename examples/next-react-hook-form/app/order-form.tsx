"use client";

import { zodResolver } from "@hookform/resolvers/zod";
import { pathof } from "pathof.macro";
import { useState, type ReactNode } from "react";
import { FormProvider, useFieldArray, useForm } from "react-hook-form";
import { placeOrder } from "./actions";
import { Input } from "./input";
import { orderSchema, type Order } from "./order";

const at = pathof<Order>();

export function OrderForm({ draft }: { draft: Order }): ReactNode {
  const [placed, setPlaced] = useState<Order>();
  const form = useForm({ defaultValues: draft, resolver: zodResolver(orderSchema) });
  const lines = useFieldArray({ control: form.control, name: at.lines });

  async function submit(order: Order): Promise<void> {
    const result = await placeOrder(order);
    for (const { path, message } of result.problems) form.setError(path, { message });
    setPlaced(result.placed);
  }

  return (
    <FormProvider {...form}>
      <form noValidate onSubmit={form.handleSubmit(submit)}>
        <fieldset>
          <legend>Customer</legend>
          <div className="row">
            <Input name={at(o => o.customer.name)} label="Name" />
            <Input name={at(o => o.customer.email)} label="Email" type="email" />
          </div>
        </fieldset>

        <fieldset>
          <legend>Lines</legend>
          {lines.fields.map((line, i) => (
            <div key={line.id} className="row">
              <Input name={at(o => o.lines[i].product)} label={`Product ${i + 1}`} />
              <Input name={at(o => o.lines[i].qty)} label={`Quantity ${i + 1}`} type="number" />
              <button
                type="button"
                aria-label={`Remove line ${i + 1}`}
                disabled={lines.fields.length === 1}
                onClick={() => lines.remove(i)}
              >
                Remove
              </button>
            </div>
          ))}
          <button type="button" onClick={() => lines.append({ product: "", qty: 1 })}>
            Add line
          </button>
        </fieldset>

        <button type="submit" disabled={form.formState.isSubmitting}>
          Place order
        </button>
      </form>

      {placed && (
        <section role="status">
          <h2>Order placed</h2>
          <pre>{JSON.stringify(placed, null, 2)}</pre>
        </section>
      )}
    </FormProvider>
  );
}
