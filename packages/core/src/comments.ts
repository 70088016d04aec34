// Comments above a removed statement pass to the next one, since they are often a licence or a pragma.

const MARKS: string[] = [
  "ignore next",
  "ignore if",
  "ignore else",
  "-ignore",
  "-next-line",
  "@ts-expect-error",
  "__NO_SIDE_EFFECTS__",
  // The next statement may be an import that is dropped later, and this would go with it.
  "@jsx",
];

/** Such a comment would change its meaning by moving, so an empty statement must take the removed one's place. */
export function mustStayInPlace(comment: string): boolean {
  for (let i = 0; i < MARKS.length; i++) if (comment.includes(MARKS[i])) return true;
  return false;
}
