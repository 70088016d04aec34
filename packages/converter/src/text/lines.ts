/** Each with its line end. */
export function linesOf(text: string): string[] {
  return text.split(/(?<=\n|\r(?!\n))/);
}

export function bareLinesOf(text: string): string[] {
  return linesOf(text).map(line => line.replace(/[\r\n]+$/, ""));
}

/** What most of the text's lines end with. */
export function lineEndOf(text: string): string {
  const counts = new Map([["\n", 0]]);
  for (const [end] of text.matchAll(/\r\n?|\n/g)) counts.set(end, (counts.get(end) ?? 0) + 1);
  return [...counts].reduce((most, each) => (each[1] > most[1] ? each : most))[0];
}

/** Code without the characters that a formatter adds, drops or swaps. */
export function gistOf(code: string): string {
  return code.replaceAll(/[\s"'\\(),;]/g, "");
}
