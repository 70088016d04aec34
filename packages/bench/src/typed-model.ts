export const DEPTH = 5;
/** Members in each object of the model. */
export const WIDTHS = { small: 4, large: 20 };

export const COMPILER_OPTIONS = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  target: "es2022",
  module: "preserve",
  types: [],
};

export const WITH_FORM =
  'import type { UseFormReturn } from "react-hook-form";\ndeclare const form: UseFormReturn<Level0>;';

/** Declares the model, which is called `Level0`. */
export function declareModel(width: number): string {
  const levels = range(DEPTH).map(level => {
    const child = level === DEPTH - 1 ? "string" : `Level${level + 1}`;
    const members = range(width).map(member => `${keyName(level, member)}: ${child};`);
    return `export interface Level${level} { ${members.join(" ")} }`;
  });
  return levels.join("\n");
}

/** The uses are all different and spread over the model, since a repeated path would come out of a cache. */
export function nthPath(n: number, width: number): string {
  // A prime that divides neither width, so that no leaf comes up twice.
  const leaf = (n * 104_729) % width ** DEPTH;
  return range(DEPTH)
    .map(level => keyName(level, Math.floor(leaf / width ** level) % width))
    .join(".");
}

function keyName(level: number, member: number): string {
  return `key${level}_${member}`;
}

export function countPaths(width: number): number {
  return range(DEPTH).reduce((total, level) => total + width ** (level + 1), 0);
}

function range(length: number): number[] {
  return Array.from({ length }, (_, n) => n);
}
