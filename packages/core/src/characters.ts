// Tests on characters that make no new strings. In the Wasm plugin each string costs memory that is never freed.

/** Whether the character at `at` is one of `characters`. False past the end. */
export function isOneOf(text: string, at: i32, characters: string): boolean {
  const code = text.charCodeAt(at);
  for (let i = 0; i < characters.length; i++) if (characters.charCodeAt(i) === code) return true;
  return false;
}

export function containsAny(text: string, characters: string): boolean {
  for (let at = 0; at < text.length; at++) if (isOneOf(text, at, characters)) return true;
  return false;
}
