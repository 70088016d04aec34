import { useForm } from "react-hook-form";

interface Order {
  email: string;
  lines: { qty: number }[];
}

export function OrderForm({ i }: { i: number }) {
  const { register, trigger } = useForm<Order>();
  const check = () => trigger("email");
  return (
    <form onBlur={check}>
      <input {...register("email")} />
      <input {...register(`lines.${i}.qty`)} />
    </form>
  );
}
