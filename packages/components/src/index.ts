import type { Component } from "./component";
import { readSvelte } from "./svelte";
import { readByTags } from "./tags";
import { readVue } from "./vue";

export { type Component, programOf, type Script, type Use, wordsIn, writtenUses } from "./component";
export { freeUses } from "./free-uses";
export { type Language, languageOf } from "./language";
export { type Problem, problemOf, problemsInMarkup } from "./removed";

/** Undefined for a file of another kind. */
export function readComponent(code: string, file: string, extension: string): Component | undefined {
  if (extension === "vue") return readVue(code, file) ?? readByTags(code, true);
  if (extension === "svelte") return readSvelte(code, file) ?? readByTags(code, false);
  return undefined;
}
