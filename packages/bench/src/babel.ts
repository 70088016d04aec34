import { babelWith, checked } from "./hosts";
import { race, timed } from "./race";
import { list, selectors, tsNameof } from "./sources";
import { ratioRow, type Row } from "./table";

const MIXES = [
  [false, "200 uses"],
  [true, "200 uses, 50 with a dynamic key"],
  ["real", "170 members and 30 selectors"],
] as const;

export function babel(): Row[] {
  const macros = babelWith("babel-plugin-macros");
  const plugin = babelWith("pathof.macro/babel");
  return MIXES.flatMap(([mix, uses]) => {
    const ours = list(selectors, 200, mix);
    const times = race(
      {
        macro: timed(checked(macros, ours)),
        plugin: timed(checked(plugin, ours)),
        theirs: timed(checked(macros, list(tsNameof, 200, mix))),
      },
      150,
      30,
    );
    return [
      ratioRow(`Babel macro, ${uses}`, "ts-nameof.macro's `nameof.full`", times.macro, times.theirs, 1),
      ratioRow(`Babel plugin, ${uses}`, "the same", times.plugin, times.theirs, 0.85),
    ];
  });
}
