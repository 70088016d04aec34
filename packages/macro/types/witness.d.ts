/**
 * The model that a witness stands for: the values of a form of React Hook Form (or its `control`), TanStack Form,
 * Formik, Final Form or Mantine. Anything else is the model itself. Forms are known by their public members alone.
 *
 * @example
 * const form = useForm<User>();
 * const at = pathof<ModelOf<typeof form>>();
 */
export type ModelOf<Witness> =
  Witness extends TanStackForm<infer Values>
    ? Values
    : Witness extends HookForm<infer Values>
      ? Values
      : Witness extends HookFormControl<infer Options>
        ? ValidatedValues<Options>
        : Witness extends FormikForm<infer Values>
          ? Values
          : Witness extends FinalForm<infer Values>
            ? Values
            : Witness extends MantineForm<infer Values>
              ? Values
              : Witness;

interface TanStackForm<Values> {
  getFieldValue: Function;
  state: { values: Values };
}

// `handleSubmit` would give what a resolver puts out, whereas fields are named after what goes in.
interface HookForm<Values> {
  register: Function;
  control: object;
  reset: Updater<Values>;
}

// Of a control's public members, only the `validate` option of `register` mentions the values as they go in.
interface HookFormControl<Options> {
  register: ((name: never, options?: Options) => unknown) | Function;
  unregister: Function;
  getFieldState: Function;
}

type ValidatedValues<Options> = Options extends { validate?: infer Validate }
  ? Validate extends (value: never, values: infer Values) => unknown
    ? Values
    : never
  : never;

// Without `values`, so that the helpers handed to `onSubmit` count too.
interface FormikForm<Values> {
  setFormikState: Function;
  setValues: Updater<Values>;
}

interface FinalForm<Values> {
  registerField: Function;
  getState: () => { values?: Values };
}

interface MantineForm<Values> {
  getInputProps: Function;
  insertListItem: Function;
  getValues: () => Values;
}

type Updater<Values> = (update: (current: Values) => never) => unknown;

export {};
