import { readFileSync } from "node:fs";
import type { TypeScript } from "@pathof/converter";
import type TS from "typescript";
import { decode } from "./files/encoding";
import type { Report } from "./report/report";

/** Whether the file parses. If not, the report says why. */
export function parses(
  ts: TypeScript,
  program: TS.Program,
  file: TS.SourceFile,
  path: string,
  report: Report,
): boolean {
  const [error] = program.getSyntacticDiagnostics(file);
  if (!error) return true;
  const line = file.getLineAndCharacterOfPosition(error.start).line + 1;
  const problem = `line ${line}: ${ts.flattenDiagnosticMessageText(error.messageText, " ")}`;
  if (decode(readFileSync(path))) report.skip(path, "syntax", problem);
  else report.skip(path, "encoding");
  return false;
}
