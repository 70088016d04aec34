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

/**
 * Compared by place and code, since the wording may change with an edit, as it quotes types. Failing that by wording,
 * since the place may be lost: in an edit's own text, or in an import that a formatter has moved.
 */
export function compareProblems(
  before: readonly TypeProblem[],
  after: readonly TypeProblem[],
  originOf: (offset: number) => number,
): { added: TypeProblem[]; hidden: TypeProblem[] } {
  const unmatched = [...before];
  const match = (isSame: (old: TypeProblem) => boolean): boolean => {
    const index = unmatched.findIndex(isSame);
    return index >= 0 && unmatched.splice(index, 1).length > 0;
  };
  const added = after
    .filter(({ offset, code }) => !match(old => old.code === code && old.offset === originOf(offset)))
    .filter(({ message }) => !match(old => old.message === message));
  return { added, hidden: unmatched };
}
