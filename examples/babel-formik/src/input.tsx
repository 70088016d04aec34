import { useField } from "formik";
import { useId, type ReactNode } from "react";

interface Props {
  name: string;
  label: string;
  type?: "text" | "number";
}

export function Input({ name, label, type = "text" }: Props): ReactNode {
  const id = useId();
  const [input, meta] = useField({ name, type });
  const error = meta.touched ? meta.error : undefined;

  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <input id={id} type={type} aria-invalid={Boolean(error)} aria-describedby={error && `${id}-error`} {...input} />
      {error && (
        <p id={`${id}-error`} role="alert">
          {error}
        </p>
      )}
    </div>
  );
}
