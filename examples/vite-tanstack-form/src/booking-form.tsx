import { revalidateLogic } from "@tanstack/react-form";
import { pathof } from "pathof.macro";
import { useState, type ReactNode } from "react";
import { bookingSchema, type Booking } from "./booking";
import { useAppForm } from "./inputs";

// TanStack Form files a schema's errors under `groups[0].seats`, so its fields need the bracket style.
const at = pathof.bracket<Booking>();

const draft: Booking = { contact: { company: "", email: "" }, groups: [{ team: "Design", seats: 4 }] };

export function BookingForm(): ReactNode {
  const [booked, setBooked] = useState<Booking>();
  const form = useAppForm({
    defaultValues: draft,
    validationLogic: revalidateLogic(),
    validators: { onDynamic: bookingSchema },
    onSubmit: ({ value }) => setBooked(value),
  });

  return (
    <>
      <form
        noValidate
        onSubmit={event => {
          event.preventDefault();
          void form.handleSubmit();
        }}
      >
        <fieldset>
          <legend>Contact</legend>
          <div className="row">
            <form.AppField name={at(b => b.contact.company)}>{f => <f.TextInput label="Company" />}</form.AppField>
            <form.AppField name={at(b => b.contact.email)}>
              {f => <f.TextInput label="Email" type="email" />}
            </form.AppField>
          </div>
        </fieldset>

        <form.Field name={at.groups} mode="array">
          {groups => (
            <fieldset>
              <legend>Groups</legend>
              {groups.state.value.map((_, i) => (
                <div key={i} className="row">
                  <form.AppField name={at(b => b.groups[i].team)}>
                    {f => <f.TextInput label={`Team ${i + 1}`} />}
                  </form.AppField>
                  <form.AppField name={at(b => b.groups[i].seats)}>
                    {f => <f.NumberInput label={`Seats ${i + 1}`} />}
                  </form.AppField>
                  <button
                    type="button"
                    aria-label={`Remove group ${i + 1}`}
                    disabled={groups.state.value.length === 1}
                    onClick={() => groups.removeValue(i)}
                  >
                    Remove
                  </button>
                </div>
              ))}
              <button type="button" onClick={() => groups.pushValue({ team: "", seats: 1 })}>
                Add group
              </button>
            </fieldset>
          )}
        </form.Field>

        <button type="submit">Book seats</button>
      </form>

      {booked && (
        <section role="status">
          <h2>Seats booked</h2>
          <pre>{JSON.stringify(booked, null, 2)}</pre>
        </section>
      )}
    </>
  );
}
