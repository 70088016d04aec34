// The comments that tell a tool something about the code, and so change their meaning if they or that code move.

export type DirectiveReach = "own-line" | "next-line" | "next-node" | "file";

const SILENCES_TYPE_ERRORS = /@ts-(?:expect-error|ignore)/;

/** The first row that matches decides. */
const DIRECTIVES: Record<DirectiveReach, RegExp[]> = {
  "own-line": [/\b\w+[-:]disable-line/, /NOSONAR/],
  "next-line": [
    SILENCES_TYPE_ERRORS,
    /\b\w+[-:]disable-next-line/,
    /(?:biome|prettier|oxfmt|deno-lint|pathof)-ignore(?![\w-])/,
    /[cv]8 ignore next/,
  ],
  // The statement or expression that follows, however many lines it has.
  "next-node": [
    /@?[\w-]+-ignore(?![\w-])/,
    /\w+ ignore (?:next|if|else)/,
    /[#@]__\w+__/,
    /@(?:type|param|satisfies|internal)\b/,
  ],
  // These count only above all code.
  file: [/@ts-(?:no)?check/, /@jsx/, /\/\/\/\s*</, /lint-disable(?!-)/, /biome-ignore-all/, /@\w+-environment/],
};

/** A directive has to open its comment. Only one for the whole file may stand anywhere in it, as after a licence. */
export function reachOf(comment: string): DirectiveReach | undefined {
  const words = comment.replace(/^\/[/*]+[\s*]*/, "");
  return (Object.keys(DIRECTIVES) as DirectiveReach[]).find(reach =>
    reach === "file" ? findDirective(comment, reach) : findDirective(words, reach)?.index === 0,
  );
}

/** Whether the comment is about one line or node, and means nothing without it. */
export function isDirective(comment: string): boolean {
  return (reachOf(comment) ?? "file") !== "file";
}

/** Searches any text, so it also finds what only looks like a directive, as in a string. */
export function findDirective(text: string, reach: DirectiveReach): RegExpExecArray | undefined {
  return new RegExp(DIRECTIVES[reach].map(({ source }) => source).join("|")).exec(text) ?? undefined;
}

/** If so, where its lines break decides which type errors the text has. */
export function silencesTypeErrors(text: string): boolean {
  return SILENCES_TYPE_ERRORS.test(text);
}
