// The `case` option. Like System.Text.Json's naming policies, it looks at one UTF-16 unit at a time.
import { DIGIT_RUNS, LOWER_RUNS, UPPER_RUNS } from "./letter-tables";

export enum LetterCase {
  Unchanged,
  Camel,
  Pascal,
  Snake,
}

export function letterCaseNamed(name: string): LetterCase {
  if (name === "camel") return LetterCase.Camel;
  if (name === "pascal") return LetterCase.Pascal;
  return name === "snake" ? LetterCase.Snake : LetterCase.Unchanged;
}

export function convertCase(key: string, letterCase: LetterCase): string {
  if (letterCase === LetterCase.Unchanged || key === "") return key;
  if (letterCase === LetterCase.Camel) return toCamel(key);
  return letterCase === LetterCase.Pascal ? shifted(key, 0, LOWER_RUNS) + key.slice(1) : toSnake(key);
}

/** Lowers the leading capitals, but for one that begins the next word: `URLValue` is `urlValue`. */
function toCamel(key: string): string {
  let capitals = 0;
  while (isIn(key, capitals, UPPER_RUNS)) capitals++;
  if (capitals > 1 && capitals < key.length && key.charAt(capitals) !== " ") capitals--;
  const lowered: string[] = [];
  for (let at = 0; at < capitals; at++) lowered.push(shifted(key, at, UPPER_RUNS));
  return lowered.join("") + key.slice(capitals);
}

function toSnake(key: string): string {
  const pieces: string[] = [];
  let previous = -1;
  for (let at = 0; at < key.length; at++) {
    if (key.charAt(at) === " ") continue;
    if (previous >= 0 && beginsWord(key, at, previous)) pieces.push("_");
    pieces.push(shifted(key, at, UPPER_RUNS));
    previous = at;
  }
  return pieces.join("");
}

/** `previous` is the last character before `at` that is not a space. */
function beginsWord(key: string, at: i32, previous: i32): boolean {
  if (!isLetterOrDigit(key, at) || !isLetterOrDigit(key, previous)) return false;
  if (previous < at - 1) return true;
  return isIn(key, at, UPPER_RUNS) && (!isIn(key, previous, UPPER_RUNS) || isIn(key, at + 1, LOWER_RUNS));
}

function isLetterOrDigit(key: string, at: i32): boolean {
  return isIn(key, at, LOWER_RUNS) || isIn(key, at, UPPER_RUNS) || isIn(key, at, DIGIT_RUNS);
}

function isIn(key: string, at: i32, runs: u16[]): boolean {
  return at < key.length && findRun(key.charCodeAt(at), runs) >= 0;
}

/** The character in the other case if it is in `runs`, else as it is. */
function shifted(key: string, at: i32, runs: u16[]): string {
  const code = key.charCodeAt(at);
  const run = findRun(code, runs);
  return String.fromCharCode(run < 0 ? code : (code + runs[run + 3]) & 0xffff);
}

function findRun(code: i32, runs: u16[]): i32 {
  for (let run = 0; run < runs.length && (runs[run] as i32) <= code; run += 4) {
    if (code <= (runs[run + 1] as i32) && (code - runs[run]) % runs[run + 2] === 0) return run;
  }
  return -1;
}
