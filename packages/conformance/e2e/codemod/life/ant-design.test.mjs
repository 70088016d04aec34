import { testLife } from "./life.mjs";

testLife({
  keys: ["nick", "address", "postcode", "pets", "kind"],
  typo: ['row.name, "kind"', 'row.name, "knid"'],
  expected: ["nick=Al", "address_postcode=N1", "pets_0_kind=cat"],
  text: `import { Form } from "antd";
import { renderToStaticMarkup } from "react-dom/server";

interface Guest {
  nick: string;
  address: { postcode: string };
  pets: { kind: string }[];
}

const guest: Guest = { nick: "Al", address: { postcode: "N1" }, pets: [{ kind: "cat" }] };

function Page() {
  const [form] = Form.useForm<Guest>();
  const title = Form.useWatch(["address", "postcode"], form);
  return (
    <Form form={form} initialValues={guest} title={title} onFinish={() => form.resetFields(["nick"])}>
      <Form.Item name="nick" dependencies={[["address", "postcode"]]}><input /></Form.Item>
      <Form.Item name={["address", "postcode"]}><input /></Form.Item>
      <Form.List name="pets">
        {rows => rows.map(row => <Form.Item key={row.key} name={[row.name, "kind"]}><input /></Form.Item>)}
      </Form.List>
    </Form>
  );
}

export const probe = () =>
  [...renderToStaticMarkup(<Page />).matchAll(/<input id="(.*?)" value="(.*?)"/g)].map(([, id, value]) => id + "=" + value);
`,
});
