import { statSync } from "node:fs";
import { checked, swcWith, wasm } from "./hosts";
import { once } from "./processes";
import { race, timed } from "./race";
import { form, selectors, strings } from "./sources";
import { ratioRow, type Row, verdict } from "./table";

const MAX_KB = 100;

export function swc(): Row[] {
  const plain = form(strings, "Form", 20, true);
  const used = form(selectors, "Form", 20, true);
  const mixed = form(selectors, "Form", 20, "real");
  const [pathof, identity, lingui] = [wasm.pathof, wasm.identity, wasm.lingui].map(plugin => swcWith(plugin));

  // The others get the very same file, selectors and all, and print those where we print strings.
  const warm = race(
    {
      plain: timed(checked(pathof, plain)),
      plainFloor: timed(() => identity(plain)),
      used: timed(checked(pathof, used)),
      usedFloor: timed(() => identity(used)),
      mixed: timed(checked(pathof, mixed)),
      mixedFloor: timed(() => identity(mixed)),
      usedLingui: timed(() => lingui(used)),
    },
    1500,
    200,
  );
  const cold = race(
    { pathof: () => once("first-load", wasm.pathof), lingui: () => once("first-load", wasm.lingui) },
    9,
    1,
  );

  const kb = statSync(wasm.pathof).size / 1000;
  return [
    ratioRow(
      `SWC, a ${Math.round(plain.length / 1000)} KB TSX file with no macro`,
      "a Wasm plugin that returns its input",
      warm.plain,
      warm.plainFloor,
      1.06,
    ),
    ratioRow("SWC, that file with 17 members and 3 selectors", "that plugin", warm.mixed, warm.mixedFloor, 1.4),
    ratioRow("SWC, that file with 20 selectors", "that plugin", warm.used, warm.usedFloor, 1.4),
    ratioRow("the same", "that plugin, on the file with strings", warm.used, warm.plainFloor),
    ratioRow("the same", "@lingui/swc-plugin, idle", warm.used, warm.usedLingui, 0.5),
    ratioRow("SWC, first load with an empty cache", "@lingui/swc-plugin", cold.pathof, cold.lingui, 0.1),
    {
      work: "size of the .wasm",
      against: "",
      result: `${kb.toFixed(0)} KB`,
      "at most": verdict(kb, MAX_KB, `${MAX_KB} KB`),
      medians: "",
    },
  ];
}
