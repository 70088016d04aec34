export default [
  {
    name: "keeps a plain name a string and an array an array, in items, methods and useWatch",
    text: `
import { Form } from "antd";«→
import { pathof } from "pathof.macro";»
import { i, type Order } from "./models";«→

const atKeys = pathof.keys<Order>();
const at = pathof<Order>();»

export function Page() {
  const [form] = Form.useForm<Order>();
  const city: string = Form.useWatch(«["billing", "city"]→atKeys(o => o.billing.city)», form);
  Form.useWatch(«"id"→at.id», { form, preserve: true });
  form.setFieldValue(«["lines", i, "qty"]→atKeys(o => o.lines[i].qty)», "id");
  form.getFieldValue(«["note"]→atKeys.note»);
  form.resetFields([«"id"→at.id», «"note"→at.note», «["billing", "zip"]→atKeys(o => o.billing.zip)»]);
  form.setFields([{ name: «"id"→at.id», errors: ["note"] }]);
  return (
    <Form form={form} name="id" title={city}>
      <Form.Item name=«"note"→{at.note}» label="id" dependencies={[«"id"→at.id», «["pair", 0]→atKeys(o => o.pair[0])»]} />
      <Form.Item name=«"billing.city"✗missing-path: Order has no member "billing.city"» />
    </Form>
  );
}
`,
  },
  {
    name: "starts a name in a list at that list, also in a component and in another list",
    text: `
import { Form } from "antd";«→
import { pathof } from "pathof.macro";»
import type { Order } from "./models";«→

const at = pathof<Order>();
const atLine = pathof<Order["lines"][number]>();»

const { Item } = Form;
const Sku = ({ row }: { row: number }) => <Item name={[row, «"sku"→atLine.sku»]} dependencies={[«"id"→at.id»]} />;

export const Page = () => (
  <Form<Order>>
    <Form.List name=«"lines"→{at.lines}»>
      {rows =>
        rows.map(row => (
          <div key={row.key}>
            <Sku row={row.name} />
            <Item name={[row.name, «"id"✗missing-path»]} />
            <Form.List name={[row.name, «"tags"→atLine.tags»]}>{tags => tags.map(tag => <Item name={tag.name} />)}</Form.List>
          </div>
        ))
      }
    </Form.List>
  </Form>
);

export const Loose = () => <Form><Item name=«"id"✗untyped-model» /></Form>;
`,
  },
  {
    name: "reads a wrapper's name by its place in the array that the wrapper makes",
    text: `
import { Form } from "antd";«→
import { pathof } from "pathof.macro";»
import type { Order } from "./models";«→

const at = pathof<Order>();
const atKeys = pathof.keys<Order>();»

const First = ({ name }: { name: string }) => <Form.Item name={[name]} />;
const Second = ({ group, name }: { group: string; name: string }) => <Form.Item name={[group, name]} />;
const Follower = ({ path }: { path: string[] }) => <Form.Item dependencies={[path]} />;

export const Page = () => (
  <Form<Order>>
    <First name=«"note"→{at.note}» />
    <Second group=«"billing"→{at.billing}» name=«"city"✗computed: after a prefix» />
    <Follower path={«["billing", "zip"]→atKeys(o => o.billing.zip)»} />
  </Form>
);
`,
  },
];
