export default [
  ...["zod", "zod/v3"].map(entry => ({
    name: `converts the paths of refinements, in ${entry}`,
    extension: "ts",
    text: `
«→import { pathof } from "pathof.macro";
»import { z } from "${entry}";
import { i } from "./models";

const base = z.object({ from: z.number(), rows: z.array(z.object({ qty: z.number() })) });«→

const at = pathof.keys<z.infer<typeof base>>();»

export const schema = base
  .refine(value => value.from > 0, { message: "from", path: «["from"]→at.from» })
  .superRefine((_, context) => {
    context.addIssue({ code: "custom", path: «["rows", i, "qty"]→at(o => o.rows[i].qty)» });
    context.addIssue({ code: "custom", path: «["rows", 0]→at(o => o.rows[0])» });
  });
`,
  })),
  ...[
    ["zod", "shape", "_zod.input"],
    ["zod/v3", "_input", "_input"],
  ].map(([entry, own, deep]) => ({
    name: `converts a refinement's path in its place, in ${entry}`,
    extension: "ts",
    text: `
«→import { nameof, pathof } from "pathof.macro";
»import * as z from "${entry}";

export const schema = z
  .object({
    from: z.number(),
    stay: z.object({ to: z.number() }).optional(),
    rows: z.array(z.object({ qty: z.number() }).refine(Boolean, { path: [«"qty"→nameof(() => schema.${deep}.rows[0].qty)»] })),
  })
  .refine(value => value.from > 0, { path: [«"from"→nameof(() => schema.${own}.from)»] })
  .refine(Boolean, { path: [«"stay"→nameof(() => schema.${deep}.stay)», «"to"→nameof(() => schema.${deep}.stay?.to)»] })
  .superRefine((value, context) => {
    context.addIssue({ code: "custom", path: «["from"]→pathof.keys(value, o => o.from)» });
  });

export const made = () => z.object({ from: z.number() }).refine(Boolean, { path: «["from"]✗unnamed-schema» });
export type Values = z.infer<typeof schema>;
`,
  })),
  {
    name: "keeps each key's value",
    extension: "ts",
    text: `
import { z } from "zod";
import { i } from "./models";

const base = z.object({ stay: z.object({ to: z.number() }), rows: z.array(z.string()) });

export const schema = base.superRefine((_, context) => {
  context.addIssue({ code: "custom", path: «["stay.to"]✗spelling: a whole path» });
  context.addIssue({ code: "custom", path: «["rows", String(i)]✗dynamic-key» });
  context.addIssue({ code: "custom", path: «["rows", "0"]✗spelling» });
  context.addIssue({ code: "custom", path: «["stay", /* the end */ "to"]✗spelling: comment» });
  context.addIssue({ code: "custom", path: «[...["stay"], "to"]✗computed» });
});
`,
  },
  {
    name: "starts a helper's path at the schema whose context it is handed",
    extension: "ts",
    text: `
«→import { pathof } from "pathof.macro";
»import { z } from "zod";
import type { User } from "./models";«→

const at = pathof.keys<z.infer<typeof base>>();»

function checkOwner(owner: User, context: z.RefinementCtx) {
  if (owner.email) context.addIssue({ code: "custom", path: «["email"]→at.email» });
}

export function checkAnyone(context: z.RefinementCtx) {
  context.addIssue({ code: "custom", path: «["email"]✗no-model: shared refinement» });
}

const checks: Record<string, (context: z.RefinementCtx) => void> = {
  owner: context => {
    for (const key of ["email"]) context.addIssue({ code: "custom", path: [«key✗variable»] });
    context.addIssue({ code: "custom", path: «inOwner("name")✗variable» });
    context.addIssue({ code: "custom", path: «["owner"]→at.owner» });
  },
};
const inOwner = (key: string) => ["owner", key];

function checkTeam(team: { email: string; owner: User }, context: z.RefinementCtx) {
  context.addIssue({ code: "custom", path: «["owner", "name"]→at(o => o.owner.name)» });
  checkOwner(team.owner, context);
  checks[team.email]?.(context);
}

const base = z.object({ email: z.string(), owner: z.custom<User>() });
export const schema = base.superRefine(checkTeam);
`,
  },
  {
    name: "follows a path or a key into a helper that files it, for the schema of each caller",
    extension: "ts",
    text: `
«→import { pathof } from "pathof.macro";
»import { z } from "zod";

type Keys = (string | number)[];
const fail = (context: z.RefinementCtx, path: Keys) => context.addIssue({ code: "custom", path });
const failAt = ({ context, key }: { context: z.RefinementCtx; key: string }) => fail(context, [key]);
function failInEach(context: z.RefinementCtx, keys: string[]) {
  for (const key of keys) failAt({ context, key });
}

const trip = z.object({ from: z.number(), stay: z.object({ to: z.number() }) });«→

const atKeys = pathof.keys<z.infer<typeof trip>>();
const at = pathof<z.infer<typeof trip>>();»

export const tripSchema = trip.superRefine((_, context) => {
  fail(context, «["stay", "to"]→atKeys(o => o.stay.to)»);
  fail(context, «["nights"]✗missing-path»);
  failAt({ context, key: «"from"→at.from» });
  failInEach(context, [«"stay"→at.stay», «"fromm"✗missing-path: did you mean "from"»]);
  const refuse = (key: string, message: string) => context.addIssue({ code: "custom", path: [key], message });
  refuse(«"from"→at.from», "stay");
});

export const room = z.object({ nights: z.number() }).superRefine((value, context) => fail(context, «["nights"]→pathof.keys(value, o => o.nights)»));
`,
  },
  {
    name: "takes a helper's prefix for a path, and lists keys that a helper puts after others",
    extension: "ts",
    text: `
«→import { pathof } from "pathof.macro";
»import { z } from "zod";

function checkEnd(context: z.RefinementCtx, prefix: string[]) {
  context.addIssue({ code: "custom", path: «[...prefix, "to"]✗computed» });
}

function checkInStay(context: z.RefinementCtx, rest: string[], key: string) {
  const path = ["stay", ...rest];
  context.addIssue({ code: "custom", path: «path✗variable» });
  context.addIssue({ code: "custom", path: «["stay", key]✗computed» });
}

const trip = z.object({ stay: z.object({ to: z.number() }) });
«→const at = pathof.keys<z.infer<typeof trip>>();
»export const schema = trip.superRefine((_, context) => {
  checkEnd(context, «["stay"]→at.stay»);
  checkInStay(context, «["to"]✗computed: after a prefix», «"to"✗computed: after a prefix»);
});
`,
  },
  {
    name: "lists a path that a function out of sight makes of a key",
    extension: "ts",
    text: `
import { z } from "zod";

export const rowSchema = (inRow: (key: string) => string[]) =>
  z.object({ qty: z.number() }).superRefine((_, context) => {
    context.addIssue({ code: "custom", path: «inRow("qty")✗computed: a function makes it», message: String("qty") });
    context.addIssue({ code: "custom", path: [...«inRow("qty")✗computed: a function makes it», 0] });
  });
`,
  },
  {
    name: "passes over an empty path, which names the value as a whole",
    text: `
import { useForm } from "@tanstack/react-form";«→
import { pathof } from "pathof.macro";»
import { z } from "zod";

interface Gift { to: string }
const gift: Gift = { to: "" };«→

const at = pathof.keys<Gift>();»

const schema = z.custom<Gift>().superRefine((data, context) => {
  if (!data) context.addIssue({ code: "custom", path: [] });
  context.addIssue({ code: "custom", path: «["to"]→at.to» });
});

export const useGift = () => useForm({ defaultValues: gift, validators: { onSubmit: schema } });
`,
  },
];
