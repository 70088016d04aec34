import { useForm } from "react-hook-form";

interface Order {
  customer: { email: string };
  lines: { qty: number }[];
}

export function OrderForm({ i }: { i: number }) {
  const { register, trigger } = useForm<Order>();
  const check = () => trigger("customer.email");
  return (
    <form onBlur={check}>
      <input {...register("customer.email")} />
      <input {...register(`lines.${i}.qty`)} />
    </form>
  );
}
