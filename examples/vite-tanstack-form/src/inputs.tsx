import { createFormHook, createFormHookContexts } from "@tanstack/react-form";
import { useId, type ComponentProps, type ReactNode } from "react";

const { fieldContext, formContext, useFieldContext } = createFormHookContexts();

export const { useAppForm } = createFormHook({
  fieldContext,
  formContext,
  fieldComponents: { TextInput, NumberInput },
  formComponents: {},
});

function TextInput({ label, type = "text" }: { label: string; type?: "text" | "email" }): ReactNode {
  const { state, handleChange } = useFieldContext<string>();
  return <Input label={label} type={type} value={state.value} onChange={e => handleChange(e.target.value)} />;
}

function NumberInput({ label }: { label: string }): ReactNode {
  const { state, handleChange } = useFieldContext<number>();
  const value = Number.isNaN(state.value) ? "" : state.value;
  return <Input label={label} type="number" value={value} onChange={e => handleChange(e.target.valueAsNumber)} />;
}

function Input({ label, ...props }: { label: string } & ComponentProps<"input">): ReactNode {
  const id = useId();
  const { name, state, handleBlur } = useFieldContext();
  const error: string | undefined = state.meta.errors[0]?.message;

  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <input
        id={id}
        name={name}
        aria-invalid={Boolean(error)}
        aria-describedby={error && `${id}-error`}
        onBlur={handleBlur}
        {...props}
      />
      {error && (
        <p id={`${id}-error`} role="alert">
          {error}
        </p>
      )}
    </div>
  );
}
