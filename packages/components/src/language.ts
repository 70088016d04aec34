export type Language = "jsx" | "ts" | "tsx";

/** JSX is allowed in plain JavaScript, as many set-ups allow it. In `.ts` it would clash with `<T>x`. */
export function languageOf(extension: string): Language {
  return extension === "tsx" ? "tsx" : extension.endsWith("ts") ? "ts" : "jsx";
}
