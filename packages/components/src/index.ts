import type { Component } from "./component";
import { readSvelte } from "./svelte";
import { readByTags } from "./tags";
import { readVue } from "./vue";

export { type Component, programOf, type Use, wordsIn } from "./component";
export { freeUses } from "./free-uses";
export { type Language, languageOf } from "./language";

/** Undefined for a file of another kind. */
export function readComponent(code: string, file: string, extension: string): Component | undefined {
  if (extension === "vue") return readVue(code, file) ?? readByTags(code);
  if (extension === "svelte") return readSvelte(code, file) ?? readByTags(code);
  return undefined;
}
