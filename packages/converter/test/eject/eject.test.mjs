import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { App, code, tsconfig } from "../../../conformance/support/app.mjs";

const MODEL = code`
  export interface Order {
    id: number;
    readonly code: string;
    customer?: { email: string };
    lines: { qty: number; tags: string[] }[];
    prices: Record<string, number>;
    "a&b": string;
  }
  export const blank: Order = { id: 0, code: "", lines: [], prices: {}, "a&b": "" };
`;

/** Each file before and after. */
const FILES = {
  "form.tsx": [
    code`
      // The order form.
      import { pathof } from "pathof.macro";
      import { Controller, useForm } from "react-hook-form";
      import type { Order } from "./order";

      const at = pathof<Order>();

      export function Form({ i }: { i: number }) {
        const form = useForm<Order>();
        void form.trigger(
          at(o => [
            o.id, // first
            o.customer.email,
          ]),
        );
        return (
          <p id={\`field-\${at(o => o.id)}\`} title={at(o => o["a&b"])}>
            <input {...form.register(at(o => o.lines[i].qty /* per line */))} />
            <Controller control={form.control} name={at(o => o.customer.email)} render={() => <i />} />
          </p>
        );
      }
    `,
    code`
      // The order form.
      import { Controller, useForm } from "react-hook-form";
      import type { Order } from "./order";

      export function Form({ i }: { i: number }) {
        const form = useForm<Order>();
        void form.trigger(
          [
            "id", // first
            "customer.email",
          ],
        );
        return (
          <p id={\`field-id\`} title={"a&b"}>
            <input {...form.register(\`lines.\${i}.qty\` /* per line */)} />
            <Controller control={form.control} name="customer.email" render={() => <i />} />
          </p>
        );
      }
    `,
  ],
  "keys-by-their-types.ts": [
    code`
      import { pathof } from "pathof.macro";
      import type { Order } from "./order";

      export const paths = (i: number, sku: string, either: number | string): string[] => [
        pathof.bracket<Order>(o => o.lines[i].tags[i + 1]),
        pathof.bracket<Order>(o => o.prices[sku]),
        pathof.bracket<Order>(o => o.prices[either]),
        pathof.quoted<Order>(o => o.lines[i].qty),
        pathof.pointer<Order>(o => o.lines[i].qty),
        pathof.pointer<Order>(o => o.prices[sku]),
      ];
    `,
    code`
      export const paths = (i: number, sku: string, either: number | string): string[] => [
        \`lines[\${i}].tags[\${i + 1}]\`,
        \`prices.\${sku}\`,
        \`prices\${typeof either === "number" ? \`[\${either}]\` : \`.\${either}\`}\`,
        \`lines[\${i}].qty\`,
        \`/lines/\${i}/qty\`,
        \`/prices/\${\`\${sku}\`.split("~").join("~0").split("/").join("~1")}\`,
      ];
    `,
  ],
  "exact-types.ts": [
    code`
      import { conditionof, pathof } from "pathof.macro";
      import { useForm } from "react-hook-form";
      import type { Order } from "./order";

      const at = pathof<Order>();
      const id = at(o => o.id);
      export const COLUMNS = [{ name: at(o => o.code) }];
      export const filter = conditionof<Order>(o => 2 < o.id);
      export const messages = { [at(o => o.id)]: "a", [at(o => o.customer.email)]: "b" };

      export function useQuantity(i: number) {
        const { register, watch } = useForm<Order>();
        const name = at(o => o.lines[i].qty);
        let later = at(o => o.code);
        const pair = at(o => [o.id, o.code]);
        pair.reverse();
        register(name);
        register(id);
        register(later);
        return watch(pair);
      }
    `,
    code`
      import { useForm } from "react-hook-form";
      import type { Order } from "./order";

      const id = "id";
      export const COLUMNS = [{ name: "code" as const }];
      export const filter = { path: "id", operator: ">", value: 2 } as const;
      export const messages = { id: "a", "customer.email": "b" };

      export function useQuantity(i: number) {
        const { register, watch } = useForm<Order>();
        const name = \`lines.\${i}.qty\` as const;
        let later = "code" as const;
        const pair = ["id", "code"] as ["id", "code"];
        pair.reverse();
        register(name);
        register(id);
        register(later);
        return watch(pair);
      }
    `,
  ],
  "what-only-the-calls-used.ts": [
    code`
      import { nameof, pathof, type Ref } from 'pathof.macro'
      import { useForm } from 'react-hook-form'
      import { blank, type Order } from './order'

      const email = (o: Ref<Order>) => o.customer.email

      export function useNames() {
        const at = pathof(blank, o => o.id), name = nameof<Order>()

        const { setValue, control } = useForm<{ note: string }>()
        setValue(pathof(control, v => v.note), '')
        return [at, name(email), nameof.type<Order>(), pathof(() => blank.lines[0])].join()
      }
    `,
    code`
      import { useForm } from 'react-hook-form'
      import { blank } from './order'

      export function useNames() {
        const at = 'id'

        const { setValue, control } = useForm<{ note: string }>()
        setValue('note', '')
        return [at, 'email', 'Order', 'blank.lines.0'].join()
      }
    `,
  ],
  "accessors.ts": [
    code`
      import { type Accessor, accessorof } from "pathof.macro";
      import type { Order } from "./order";

      const column = accessorof<Order>();
      export const email: Accessor<Order, string> = column(o => o.customer.email);
      export const quantity = (i: number) => column(o => o.lines[i].qty);
    `,
    code`
      import type { Order } from "./order";

      type Accessor<Model, Value, Path extends string = string, Read = Value | undefined> = {
        path: Path;
        get: (model: Model) => Read;
        set: (model: Model, value: Value) => void;
      };

      export const email: Accessor<Order, string> = {
        path: "customer.email",
        get: (model: Order) => model?.customer?.email,
        set: (model: Order, value: string) => void (model.customer!.email = value),
      };
      export const quantity = (i: number) => ({
        path: \`lines.\${i}.qty\`,
        get: (model: Order) => model?.lines?.[i]?.qty,
        set: (model: Order, value: number) => void (model.lines[i].qty = value),
      });
    `,
  ],
  "blank-lines.ts": [
    code`
      import { blank, type Order } from "./order";
      import { pathof } from "pathof.macro";

      const at = pathof<Order>();
      export const paths = () => [blank.id, at(o => o.id), last(o => o.id)].join();

      const last = pathof<Order>();
    `,
    code`
      import { blank } from "./order";

      export const paths = () => [blank.id, "id", "id"].join();
    `,
  ],
  "only-import.ts": [
    'import { nameof } from "pathof.macro";\r\n\r\nconst name = 1;\r\nvoid [name, nameof(() => name)];\r\n',
    'export {};\r\n\r\nconst name = 1;\r\nvoid [name, "name"];\r\n',
  ],
  "unchecked.cjs": [
    code`
      const { pathof } = require("pathof.macro"), path = require("node:path");
      for (let i = 0; i < 2; i++) console.log(path.sep, pathof.bracket(o => o.lines[i]));
    `,
    code`
      const path = require("node:path");
      for (let i = 0; i < 2; i++) console.log(path.sep, \`lines\${typeof i === "number" ? \`[\${i}]\` : \`.\${i}\`}\`);
    `,
  ],
  "page.astro": [
    '---\nimport { nameof } from "pathof.macro";\nconst title = nameof(() => Math.PI);\n---\n<h1>{title}</h1>\n',
    '---\nconst title = "PI";\n---\n<h1>{title}</h1>\n',
  ],
  "Order.vue": [
    code`
      <script setup lang="ts">
      import { pathof } from "pathof.macro";
      import { blank } from "./order";

      const { i } = { i: 1 };
      const name = pathof.bracket(blank, o => o.lines[i].qty);
      </script>

      <template><input :name="name" :value="blank.id" /></template>
    `,
    code`
      <script setup lang="ts">
      import { blank } from "./order";

      const { i } = { i: 1 };
      const name = \`lines[\${i}].qty\` as const;
      </script>

      <template><input :name="name" :value="blank.id" /></template>
    `,
  ],
};

// Only their types are pinned.
const LOOSE_ACCESSORS = code`
  import { accessorof } from "pathof.macro";
  import { blank, type Order } from "./order";

  const fixed = accessorof<Order>()(o => o.code);
  const id = accessorof(blank, o => o.id);
  export const emailOf = <Model extends Order>() => accessorof<Model>()(o => o.customer.email);
  export const read: [string, number | undefined, "code"] = [fixed.get(blank), id.get(null), fixed.path];
`;

const BY_HAND = code`
  import { type ModelOf, nameof } from "pathof.macro";

  export type Values<Form> = ModelOf<Form>;
  export function named(count: number) {
    return nameof(() => count);
  }
`;

describe("eject", () => {
  let app, report, errorsBefore;

  beforeAll(() => {
    app = new App({
      "tsconfig.json": tsconfig({ noUnusedLocals: true, noUnusedParameters: true }),
      "order.ts": MODEL,
      "loose-accessors.ts": LOOSE_ACCESSORS,
      "by-hand.ts": BY_HAND,
      "by-hand.mdx": 'import { nameof } from "pathof.macro";\n\n# {nameof(() => Math.PI)}\n',
      ...Object.fromEntries(Object.entries(FILES).map(([file, [before]]) => [file, before])),
    }).commit();
    errorsBefore = app.typeErrors();
    report = app.report("eject");
  });
  afterAll(() => app.remove());

  test.each(Object.entries(FILES))("writes %s as a person would", (file, [, after]) => {
    expect(app.read(file)).toBe(after);
  });

  test("the result type-checks, but for what the report lists", () => {
    expect(errorsBefore).toEqual([]);
    expect(app.read("loose-accessors.ts")).not.toContain("pathof");
    expect(app.typeErrors()).toEqual([
      expect.stringMatching(/^by-hand.ts\(4,23\): error TS6133/),
      expect.stringMatching(/^what-only-the-calls-used.ts\(2,\d+\): error TS6133: 'blank'/),
      expect.stringMatching(/^what-only-the-calls-used.ts\(7,21\): error TS6133: 'control'/),
    ]);
    expect(report).toMatchObject({
      status: 1,
      skipped: [{ reason: "page", file: "by-hand.mdx" }],
      left: [
        { reason: "new-type-error", file: "by-hand.ts", line: 4, column: 23, text: "count" },
        { reason: "new-type-error", file: "what-only-the-calls-used.ts", line: 2 },
        { reason: "new-type-error", file: "what-only-the-calls-used.ts", line: 7, text: "control" },
        { reason: "still-imported", file: "by-hand.ts", line: 1, text: 'import type { ModelOf } from "pathof.macro";' },
      ],
    });
  });
});
