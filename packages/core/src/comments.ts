// Comments above a removed statement pass to the next one, since they are often a licence or a pragma.

const MARKS: string[] = [
  "ignore next",
  "ignore if",
  "ignore else",
  "-ignore",
  "-next-line",
  "@ts-expect-error",
  "__NO_SIDE_EFFECTS__",
];

/** Such a comment would come to mean another statement, so an empty one must take the removed one's place. */
export function pointsAtNextStatement(comment: string): boolean {
  for (let i = 0; i < MARKS.length; i++) if (comment.includes(MARKS[i])) return true;
  return false;
}
