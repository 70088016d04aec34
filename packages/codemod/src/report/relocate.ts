import { linesOf } from "@pathof/converter";
import { diffArrays } from "diff";
import type { Place } from "./report";

/** Moves places in one text of a file to another, so that the report points into the file as it is on disk. */
export function relocate<Item extends Place>(places: Item[], from: string, to: string): Item[] {
  if (places.length === 0 || from === to) return places;
  const [old, now] = [from, to].map(linesOf);
  /** For each old line, the run of new lines that stands for it. */
  const runs: [number, number][] = [];
  let line = 0;
  const parts = diffArrays(old, now);
  parts.forEach(({ added, removed, count }, i) => {
    const replacing = removed && parts[i + 1]?.added ? parts[i + 1].count : 0;
    for (let n = 0; n < (added ? 0 : count); n++) {
      runs.push(removed ? [line + (replacing === count ? n : 0), line + replacing] : [line + n, line + n + 1]);
    }
    if (!removed) line += count;
  });

  return places.map(place => {
    const [first, end] = runs[place.line - 1];
    if (now[first] === old[place.line - 1]) return { ...place, line: first + 1 };
    const offset = Math.max(
      0,
      now.slice(first, end).findIndex(text => text.includes(place.text)),
    );
    const column = Math.max(0, now[first + offset]?.indexOf(place.text) ?? 0);
    return { ...place, line: first + offset + 1, column: column + 1 };
  });
}
