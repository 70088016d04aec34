// A formatter breaks up an object that does not fit its line, and then takes that break for the author's wish. So an
// object that a call's longer text pushed over the limit would stay broken up once the call is gone.
import type TS from "typescript";
import { descendants } from "../../compiler";
import type { Format } from "../../format/format";
import { EditedText, type TextEdit } from "../../text/edits";
import { FormattedText } from "../../text/formatted";
import type { Call } from "../plan/calls";
import type { Source } from "../read/source";

/** For each path, edits that undo the first break of each object that does not fit its line while the calls stay. */
export async function forcedBreaks(
  format: Format | undefined,
  files: { path: string; source: Source; calls: Call[] }[],
): Promise<Map<string, TextEdit[]>> {
  const probes = files
    .map(({ path, source, calls }) => ({
      fileName: path,
      edited: new EditedText(source.text, breaksNear(source, calls)),
    }))
    .filter(({ edited }) => edited.edits.length > 0);
  if (!format || probes.length === 0) return new Map();
  const texts = await format(
    probes.map(({ fileName, edited }) => ({ fileName, before: edited.original, after: edited.text })),
  );
  return new Map(
    probes.map(({ fileName, edited }, i) => {
      const formatted = new FormattedText(edited, texts[i]);
      const broken = new Set(
        [...texts[i].matchAll(/\{[\r\n]/g)].map(({ index }) => formatted.origin(index).offset + 1),
      );
      return [fileName, edited.edits.filter(({ start }) => broken.has(start))];
    }),
  );
}

/** Of the objects that hold a call, or open on its line. */
function breaksNear({ ts, file, text }: Source, calls: Call[]): TextEdit[] {
  const lineOf = (offset: number): number => file.getLineAndCharacterOfPosition(offset).line;
  const lines = new Set(calls.map(({ node }) => lineOf(node.end)));
  const holders = new Set<TS.Node>();
  for (const { node } of calls) {
    for (let up: TS.Node = node; !ts.isStatement(up) && !ts.isFunctionLike(up); up = up.parent) holders.add(up);
  }
  return [...descendants(file)].filter(ts.isObjectLiteralExpression).flatMap(object => {
    const [start, end] = [object.properties.pos, object.properties[0]?.getStart()];
    const isNear = holders.has(object) || lines.has(lineOf(start));
    return end && isNear && /^[\r\n]\s*$/.test(text.slice(start, end)) ? [{ start, end, text: " " }] : [];
  });
}
