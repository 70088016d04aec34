import { moreErrors } from "@pathof/core";

/** A code frame costs a pass over the file, and nobody reads a thousand. */
const MAX_FRAMES = 20;

/** All of a file's errors as one text, for hosts that stop at the first throw. */
export function joinErrors<T>(errors: T[], describe: (error: T, index: number) => string): string {
  const shown = errors.slice(0, MAX_FRAMES).map(describe);
  if (errors.length > MAX_FRAMES) shown.push(moreErrors(errors.length - MAX_FRAMES));
  return shown.join("\n\n");
}
