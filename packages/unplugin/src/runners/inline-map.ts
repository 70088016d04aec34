const COMMENT = /^\/\/# sourceMappingURL=(\S*)\s*$/;

/** Splits off a last line that names a source map. `map` is its JSON, if it is inline. */
export function splitMapComment(code: string): { code: string; map?: string } {
  const start = code.lastIndexOf("//# sourceMappingURL=");
  const url = start < 0 ? undefined : COMMENT.exec(code.slice(start))?.[1];
  if (url === undefined) return { code };
  const base64 = /^data:application\/json.*;base64,(.*)/.exec(url)?.[1];
  return { code: code.slice(0, start), map: base64 && Buffer.from(base64, "base64").toString() };
}

export function withInlineMap(code: string, map: object): string {
  const base64 = Buffer.from(JSON.stringify(map)).toString("base64");
  return `${code}\n//# sourceMappingURL=data:application/json;charset=utf-8;base64,${base64}\n`;
}
