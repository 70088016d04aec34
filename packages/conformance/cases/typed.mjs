import { gives, yields } from "./case.mjs";

const typed = { typed: true, typescript: true };
const withKeys = (name, expression, value) =>
  gives(name, `const n: number = 2, id: string = "x"; export const r = ${expression}`, value, typed);

export default [
  yields("dot", "pathof<Shop>()(s => s.shelves[0].bins[3])", "shelves.0.bins.3", typed),
  yields("dot, direct", "pathof<Shop>(s => s.owner.email)", "owner.email", typed),
  yields("dot, optional", "pathof<Shop>()(s => s.yard?.sheds?.[0])", "yard.sheds.0", typed),
  yields("dot, tuple", "pathof<Shop>()(s => s.place[1])", "place.1", typed),
  yields("dot, one arm of a union", "pathof<Shop>()(s => s.pay.last4)", "pay.last4", typed),
  yields("dot, string keys", 'pathof<Shop>()(s => s["opening-hours"].名前)', "opening-hours.名前", typed),
  withKeys("dot, dynamic", "pathof<Shop>()(s => [s.cats[n].id, s.byId[id].v])", ["cats.2.id", "byId.x.v"]),
  gives("bound", "const field = pathof<Shop>(); export const r = field(s => s.owner.phone)", "owner.phone", typed),
  gives(
    "witness",
    "const shop = {} as Shop; export const r = pathof.bracket(shop, s => s.grid[0][1])",
    "grid[0][1]",
    typed,
  ),
  gives(
    "Ref",
    'import { pathof, type Ref } from "pathof.macro"; export const r = pathof((s: Ref<Shop>) => s.tier.level)',
    "tier.level",
    typed,
  ),
  yields("bracket, from an index", 'pathof.bracket<Shop["shelves"]>()(s => s[0].label)', "[0].label", typed),
  yields(
    "bracket, numeric member",
    'pathof.bracket<Shop>()(s => [s.byYear[2024], s.byYear["2024"]])',
    ["byYear[2024]", "byYear[2024]"],
    typed,
  ),
  withKeys("bracket, dynamic", "pathof.bracket<Shop>()(s => [s.cats[n].id, s.byId[id].v])", ["cats[2].id", "byId.x.v"]),
  yields(
    "quoted",
    'pathof.quoted<Shop>()(s => s.hosts["db.internal"].ports[0])',
    'hosts["db.internal"].ports[0]',
    typed,
  ),
  yields("quoted, empty key", 'pathof.quoted<Shop>()(s => s.hosts[""])', 'hosts[""]', typed),
  yields(
    "quoted, escapes",
    String.raw`pathof.quoted<Shop>()(s => s.hosts['say "hi"\\.'])`,
    String.raw`hosts["say \"hi\"\\."]`,
    typed,
  ),
  withKeys("quoted, dynamic", "pathof.quoted<Shop>()(s => [s.cats[n].id, s.byId[id].v])", [
    "cats[2].id",
    'byId["x"].v',
  ]),
  yields("quoted, a record's static key", "pathof.quoted<Shop>()(s => s.byId.main.v)", "byId.main.v", typed),
  yields("pointer", 'pathof.pointer<Shop>()(s => s["a/b~c"].up)', "/a~1b~0c/up", typed),
  withKeys("pointer, dynamic", "pathof.pointer<Shop>()(s => [s.cats[n].id, s.byId[id].v])", [
    "/cats/2/id",
    "/byId/x/v",
  ]),
  yields(
    "keys",
    'pathof.keys<Shop>()(s => s.hosts["db.internal"].ports[0])',
    ["hosts", "db.internal", "ports", 0],
    typed,
  ),
  withKeys("keys, dynamic", "pathof.keys<Shop>()(s => [s.cats[n], s.byId[id]])", [
    ["cats", 2],
    ["byId", "x"],
  ]),
  yields(
    "selection",
    "pathof<Shop>()(s => ({ id: s.id, both: [s.name, { at: s.place[0] }] }))",
    { id: "id", both: ["name", { at: "place.0" }] },
    typed,
  ),
  yields(
    "letter case",
    'pathof<Shop>()(s => s.Stock.URLValues[0].ID, { case: "camel" })',
    "stock.urlValues.0.id",
    typed,
  ),
  yields("nameof", "nameof<Shop>()(s => [s.cats[0].feed, s.tier])", ["feed", "tier"], typed),
  withKeys("nameof, closure", "nameof(() => id)", "id"),
  yields("accessor", "accessorof<Shop>()(s => s.cats[0].id).path", "cats.0.id", typed),
  yields(
    "condition",
    "conditionof<Shop>(s => s.tier.level >= 2)",
    { path: "tier.level", operator: ">=", value: 2 },
    typed,
  ),
];
