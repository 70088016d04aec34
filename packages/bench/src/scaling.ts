import { checked } from "./hosts";
import { once } from "./processes";
import { median, race, timed } from "./race";
import { engines, inputs } from "./scaling-inputs";
import { type Row, verdict } from "./table";

const SIZE = 500;
const LIMIT = 12;

const shown = (ratio: number): string => verdict(ratio, LIMIT, `${ratio.toFixed(1)}x`);

export function scaling(): Row[] {
  return Object.entries(engines).flatMap(([engine, create]) =>
    Object.entries(inputs).map(([grows, input]) => {
      const compile = create();
      const small = checked(compile, input(SIZE));
      // Ten small runs are timed as one, so that both sides pay for collecting their own garbage.
      const times = race(
        { small: timed(() => Array.from({ length: 10 }, small)), large: timed(checked(compile, input(SIZE * 10))) },
        9,
        1,
      );
      const [idle, few, many] = [1, SIZE, SIZE * 10].map(size =>
        median([0, 1, 2].map(() => once("memory", engine, grows, String(size)))),
      );
      return {
        engine,
        "ten times the": grows,
        time: shown((10 * times.large) / times.small),
        "peak memory above idle": shown((many - idle) / (few - idle)),
      };
    }),
  );
}
