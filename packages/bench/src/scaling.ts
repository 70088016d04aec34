import { checked } from "./hosts";
import { once } from "./processes";
import { type Contender, median, race, timed } from "./race";
import { engines, inputs } from "./scaling-inputs";
import { type Row, verdict } from "./table";

const LINES = 100;
/** Below this, what a file adds is lost in the memory that a process starts with. */
const LINES_FOR_MEMORY = 1500;
const LIMIT = 12;

const shown = (ratio: number): string => verdict(ratio, LIMIT, `${ratio.toFixed(1)}x`);

/** Timed as one, so that small files also pay for collecting their garbage. */
const tenTimes = (work: () => string): Contender => timed(() => Array.from({ length: 10 }, work));

export function scaling(): Row[] {
  return Object.entries(engines).flatMap(([engine, create]) =>
    Object.entries(inputs).map(([grows, input]) => {
      const { compile, hostAlone } = create();
      const [small, large] = [input(LINES), input(LINES * 10)];
      const times = race(
        {
          small: tenTimes(checked(compile, small)),
          large: timed(checked(compile, large)),
          hostSmall: tenTimes(() => hostAlone(small)),
          hostLarge: timed(() => hostAlone(large)),
        },
        21,
        3,
      );
      const [idle, few, many] = [1, LINES_FOR_MEMORY, LINES_FOR_MEMORY * 10].map(size =>
        median([0, 1, 2].map(() => once("memory", engine, grows, String(size)))),
      );
      return {
        engine,
        "ten times the": grows,
        time: shown((10 * times.large) / times.small),
        "time of the host alone": `${((10 * times.hostLarge) / times.hostSmall).toFixed(1)}x`,
        "peak memory above idle": shown((many - idle) / (few - idle)),
      };
    }),
  );
}
