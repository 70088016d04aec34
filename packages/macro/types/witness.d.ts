import type { Ref } from "./ref.js";

/**
 * The model that a witness stands for: the values of a form of React Hook Form (or its `control`), TanStack Form,
 * Formik, Final Form, Mantine, Ant Design or Conform. Anything else is the model itself. Forms are known by their
 * public members alone.
 *
 * @example
 * const form = useForm<User>();
 * const at = pathof<ModelOf<typeof form>>();
 */
export type ModelOf<Witness> =
  // A wrapped type parameter, as in `Readonly<T>`, leaves this undecided. `Known` is then `unknown`, which is no form.
  Witness extends infer Known ? (FormValues<Known> extends [infer Values] ? Values : Witness) : never;

// The index keeps the compiler from inferring the witness back from the selector's parameter. To do that it would work
// out the variance of `Ref`, in an editor after every edit. Unlike NoInfer, it leaves no trace in a hover.
/** The parameter of a selector that follows a witness. */
export type RefOf<Witness> = [Ref<ModelOf<Witness>>][[Witness] extends [unknown] ? 0 : never];

// Kept out of ModelOf, where a constraint that a form would meet, such as `Record<string, any>`, would pass for one.
type FormValues<Witness> =
  Witness extends TanStackForm<infer Values>
    ? [Values]
    : Witness extends HookForm<infer Values>
      ? [Values]
      : Witness extends HookFormControl<infer Options>
        ? [ValidatedValues<Options>]
        : Witness extends FormikForm<infer Values>
          ? [Values]
          : Witness extends FinalForm<infer Values>
            ? [Values]
            : Witness extends MantineForm<infer Values>
              ? [Values]
              : Witness extends AntForm<infer Values>
                ? [Values]
                : Witness extends ConformForm<infer Values>
                  ? [Values]
                  : false;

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

interface AntForm<Values> {
  getFieldsValue: Function;
  setFieldsValue: Function;
  validateFields: () => Promise<Values>;
}

// The schema's own type is kept under a private symbol. `value` has its members, with the leaves as they were entered.
interface ConformForm<Values> {
  getFieldset: Function;
  noValidate: boolean;
  value: Values | undefined;
}

type Updater<Values> = (update: (current: Values) => never) => unknown;

export {};
