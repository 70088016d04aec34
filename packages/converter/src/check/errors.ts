import type TS from "typescript";
import type { TypeScript } from "../compiler";

export interface TypeProblem {
  offset: number;
  length: number;
  code: number;
  message: string;
}

/** As plain data, since a diagnostic may hold on to its checker. */
export function problemsIn(ts: TypeScript, program: TS.Program, fileName: string): TypeProblem[] {
  const file = program.getSourceFile(fileName);
  if (!file) throw new Error(`The program has no file ${fileName}.`);
  const diagnostics = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)];
  return diagnostics.map(({ start = 0, length = 0, code, messageText }) => ({
    offset: start,
    length,
    code,
    message: `TS${code}: ${ts.flattenDiagnosticMessageText(messageText, "\n").split("\n", 1)[0]}`,
  }));
}

/** Compared by place and code. The wording may change with an edit, as it quotes types. */
export function newProblems(
  before: readonly TypeProblem[],
  after: readonly TypeProblem[],
  originOf: (offset: number) => number,
): TypeProblem[] {
  const known = new Map<string, number>();
  for (const { offset, code } of before) known.set(`${offset} ${code}`, (known.get(`${offset} ${code}`) ?? 0) + 1);
  return after.filter(({ offset, code }) => {
    const key = `${originOf(offset)} ${code}`;
    const left = known.get(key) ?? 0;
    known.set(key, left - 1);
    return left <= 0;
  });
}
