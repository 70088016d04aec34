import { useId, type ReactNode } from "react";
import { useFormContext, type FieldPath } from "react-hook-form";
import type { Order } from "./order";

interface Props {
  name: FieldPath<Order>;
  label: string;
  type?: "text" | "email" | "number";
}

export function Input({ name, label, type = "text" }: Props): ReactNode {
  const id = useId();
  const { register, getFieldState, formState } = useFormContext<Order>();
  const { error } = getFieldState(name, formState);

  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <input
        id={id}
        type={type}
        aria-invalid={Boolean(error)}
        aria-describedby={error && `${id}-error`}
        {...register(name, { valueAsNumber: type === "number" })}
      />
      {error && (
        <p id={`${id}-error`} role="alert">
          {error.message}
        </p>
      )}
    </div>
  );
}
