// Runners ignore a source map that comes with their input, or read it only on request. So the text itself keeps its place.
import { decode, encode, type SourceMapSegment } from "@jridgewell/sourcemap-codec";

/** TypeScript allows no line break before these. */
const STAYS_ON_LINE = /(?:[^\S\r\n]|\/\*.*?\*\/|!(?!=))*(?:(?:as|satisfies)\b|(?<=!))/y;

interface Piece {
  text: string;
  /** Where it starts in the output, and where it came from. */
  start: number;
  origin: number;
  segment: SourceMapSegment;
}

/**
 * Fills what the transform has cut with white space, so that the code after it is back on its line. It is back in its
 * column too, unless a replacement on that line is longer than its call.
 */
export function align(original: string, code: string, mappings: string): { code: string; mappings: string } {
  const starts = lineStarts(original);
  const pieces = piecesOf(code, mappings, starts);
  const lines: SourceMapSegment[][] = [[]];
  let aligned = "";
  let lineStart = 0;

  function append(text: string): void {
    for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) {
      lines.push([]);
      lineStart = aligned.length + at + 1;
    }
    aligned += text;
  }

  /** The offset in the original that matches the end of the output, within the same line. */
  function reached(): number {
    const next = starts[lines.length] ?? Infinity;
    const end = next - (original[next - 2] === "\r" ? 2 : 1);
    return Math.min((starts[lines.length - 1] ?? Infinity) + aligned.length - lineStart, end);
  }

  append(code.slice(0, pieces[0]?.start));
  // White space goes only where an edit has ended, since that is between two tokens.
  let padFrom = 0;
  pieces.forEach(({ text, start, origin, segment }, i) => {
    if (start >= padFrom) {
      const gap = original.slice(reached(), origin).replace(/[^\r\n]/g, " ");
      STAYS_ON_LINE.lastIndex = start;
      const postponed = gap.includes("\n") && STAYS_ON_LINE.test(code);
      padFrom = postponed ? STAYS_ON_LINE.lastIndex : Infinity;
      if (!postponed) append(gap);
    }
    lines[lines.length - 1].push(segment.with(0, aligned.length - lineStart) as SourceMapSegment);
    append(text);
    if (text !== original.slice(origin, pieces[i + 1]?.origin)) padFrom = Math.min(padFrom, start + text.length);
  });
  return { code: aligned, mappings: encode(lines) };
}

function piecesOf(code: string, mappings: string, originalStarts: number[]): Piece[] {
  const starts = lineStarts(code);
  const places = decode(mappings).flatMap((segments, line) =>
    segments.flatMap(segment =>
      segment.length === 1
        ? []
        : { start: starts[line] + segment[0], origin: originalStarts[segment[2]] + segment[3], segment },
    ),
  );
  return places.map((place, i) => ({ ...place, text: code.slice(place.start, places[i + 1]?.start) }));
}

/** Only "\n" ends a line in the transform's source maps. */
function lineStarts(text: string): number[] {
  return [0, ...Array.from(text.matchAll(/\n/g), match => match.index + 1)];
}
