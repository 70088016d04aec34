export default {
  "finds paths that are an object's keys": `
import type { UseFormReturnType } from "@mantine/form";
import { useForm } from "@tanstack/react-form";
import type { FieldPath } from "react-hook-form";
import { i, order, type Order } from "./models";

export const labels: Partial<Record<FieldPath<Order>, string>> = { «"billing.city"→Order.billing.city»: "id", «id→Order.id»: "name" };

export function useOrder(mantine: UseFormReturnType<Order>, name: string) {
  const form = useForm({
    defaultValues: order,
    validators: {
      onChange: () => ({ fields: { «"billing.town"✗missing-path»: "id", «id→Order.id»: "no" } }),
      onBlur({ value }) {
        return value.id ? undefined : "id";
      },
      onSubmit: ({ value }) => {
        if (value.id) return { form: "id", fields: { [«´lines[#{i}].qty´→Order.lines[i].qty»]: "no", «name✗spelling: shorthand» } };
      },
    },
  });
  form.setErrorMap({ onChange: { fields: { «name→Order.name»: { message: "id" } } } });
  mantine.setErrors({ «"lines.0.qty"→Order.lines.0.qty»: "id" });
  return { fields: { id: "no" } };
}
`,
  "writes a constant prefix into a path only if its keys are the same at the site": `
import type { UseFormReturn } from "react-hook-form";
import type { Order } from "./models";

export function useLine({ watch }: UseFormReturn<Order>, i: number, j: number, next: () => number) {
  const line = «´lines.#{i}´→Order.lines[i]» as const;
  const size = ´#{line}.sizes.#{i + 1}´ as const;
  const moving = «´lines.#{j}´→Order.lines[j]» as const;
  const called = «´lines.#{next()}´→Order.lines[next()]» as const;
  j++;
  return [
    watch(«´#{line}.qty´→Order.lines[i].qty»),
    watch(«´#{size}.width´→Order.lines[i].sizes[i + 1].width»),
    watch(«´#{moving}.qty´→Order.lines[j] .qty»),
    watch(«´#{called}.qty´→Order.lines[next()] .qty»),
    [0].map(i => watch(«´#{line}.sizes.#{i}´→Order.lines[i] .sizes[i]»)),
  ];
}
`,
  "lists a path in a variable, and checks it": `
import type { FormikProps } from "formik";
import type { FieldPath } from "react-hook-form";
import type { Order } from "./models";

const CITY = "billing.city";
const NAMES = { id: "id", town: "billing.town" } as const;
const ROWS = [{ path: "id" }, { path: "name" }];
const TYPED: FieldPath<Order> = «"id"→Order.id»;
enum Name { Id = "id" }

export function clear({ setFieldValue, values }: FormikProps<Order>, given: string) {
  setFieldValue(«CITY✗variable: it holds "billing.city"», CITY);
  setFieldValue(«NAMES.id✗variable», "");
  setFieldValue(«NAMES.town✗missing-path: billing has no member "town"», "");
  setFieldValue(«Name.Id✗variable», "");
  ROWS.forEach(({ path }) => setFieldValue(«path✗variable: "id" or one of 1 more», ""));
  for (const path of ["id", "name"]) setFieldValue(«path✗variable», "");
  for (const path of [TYPED, given, values.name]) setFieldValue(path, "");
}
`,
  "finds the name that Formik's handlers read from an element": `
import type { FormikProps } from "formik";
import type { Order } from "./models";

const Input = (props: { name: string; form: FormikProps<any> }) => <input name={props.name} onChange={props.form.handleChange} />;

export function Page({ formik, other }: { formik: FormikProps<Order>; other: { handleChange(): void } }) {
  const { handleBlur } = formik;
  return [
    <input name=«"id"→Order.id» onChange={formik.handleChange} />,
    <select name=«"name"→Order.name» onBlur={handleBlur} />,
    <Input name=«"billing.city"→Order.billing.city» form={formik} />,
    <input name="id" onChange={other.handleChange} />,
  ];
}
`,
  "finds a path in what a function returns": `
import { useMemo } from "react";
import type { FieldPath } from "react-hook-form";
import type { Order } from "./models";

interface Column { source: FieldPath<Order>; title?: string }

export const first = (): FieldPath<Order> => «"id"→Order.id»;
export const mapped: Column[] = [1].map(() => ({ source: «"name"→Order.name», title: "id" }));
export const useColumns = () => useMemo<Column[]>(() => [{ source: «"id"→Order.id» }], []);
export const free = [1].map(() => ({ source: "id" }));
`,
};
