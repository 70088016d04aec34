import { z } from "zod";

export const orderSchema = z.object({
  customer: z.object({
    name: z.string().trim().min(1, "Enter a name."),
    email: z.email("Enter an email address."),
  }),
  lines: z
    .array(
      z.object({
        product: z.string().trim().min(1, "Enter a product."),
        qty: z.int("Enter a whole number.").min(1, "Order at least 1."),
      }),
    )
    .min(1),
});

export type Order = z.infer<typeof orderSchema>;
