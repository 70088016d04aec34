import type { UseFormReturnType } from "@mantine/form";
import type { DeepKeys } from "@tanstack/react-form";
import type { FormInstance } from "antd/es/form/hooks/useForm";
import type { FormApi } from "final-form";
import { pathof } from "pathof.macro";
import type { UseFormReturn } from "react-hook-form";

interface Order {
  lines: { qty: number }[];
  byNumber: Record<number, { qty: number }>;
  byString: Record<string, { qty: number }>;
}

declare const i: number;
const at = pathof<Order>();
const bracket = pathof.bracket<Order>();

// Mantine knows the value at a path.
declare const mantine: UseFormReturnType<Order>;
const qty = at(o => o.lines[i].qty);
mantine.setFieldValue(qty, 2);
mantine.setFieldValue(qty, "two"); // error TS2345

// Ant Design takes the keys of its own model, and no others.
declare const ant: FormInstance<Order>;
ant.getFieldValue(pathof.keys<Order>()(o => o.lines[i].qty));
ant.getFieldValue(pathof.keys<{ lines: { sku: string }[] }>()(o => o.lines[i].sku)); // error TS2345

// Final Form knows only the top-level keys.
declare const finalForm: FormApi<Order>;
finalForm.change(bracket(o => o.lines));
finalForm.change(bracket(o => o.lines[i].qty)); // error TS2345

// TanStack Form rejects a bracket path into a record keyed by numbers.
declare function tanstack(name: DeepKeys<Order>): void;
tanstack(bracket(o => o.byNumber[i].qty)); // error TS2345
tanstack(bracket(o => o.byString[String(i)].qty));

// React Hook Form rejects a path into a recursive model, and into a type parameter.
interface Tree {
  name: string;
  children: Tree[];
}
declare const tree: UseFormReturn<Tree>;
tree.register(pathof(tree, t => t.name));
tree.register(pathof(tree, t => t.children[i].name)); // error TS2345

export function registerId<T extends { id: string }>(form: UseFormReturn<T>): void {
  const id: "id" = pathof<T>()(m => m.id);
  form.register(id); // error TS2345
}

// A template of two paths is still checked.
declare const hookForm: UseFormReturn<Order>;
hookForm.register(`${at(o => o.lines[i])}.${pathof<{ qty: number }>()(l => l.qty)}`);
hookForm.register(`${at(o => o.lines[i])}.${pathof<{ sku: string }>()(l => l.sku)}`); // error TS2345
