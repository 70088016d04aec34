import { z } from "zod";

export const bookingSchema = z.object({
  contact: z.object({
    company: z.string().min(1, "Enter a company."),
    email: z.email("Enter an email address."),
  }),
  groups: z.array(
    z.object({
      team: z.string().min(1, "Enter a team."),
      seats: z.int("Enter a whole number.").min(1, "Book at least 1.").max(12, "Book at most 12."),
    }),
  ),
});

export type Booking = z.infer<typeof bookingSchema>;
