const DIRECTIVE =
  /^\/[/*]+[\s*]*(?:@ts-expect-error|@?[\w-]+-ignore(?![\w-])|\w+-disable-(?:next-)?line|\w+ ignore (?:next|if|else)|[#@]__\w+__|@(?:type|param|satisfies|internal)\b)/;

/** Whether the comment tells a tool about one line or declaration, and means nothing without it. */
export function isDirective(comment: string): boolean {
  return DIRECTIVE.test(comment);
}
