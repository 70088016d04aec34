export type Row = Record<string, string>;

function duration(ms: number): string {
  return ms >= 999.5 ? `${(ms / 1000).toFixed(2)} s` : `${ms.toPrecision(3)} ms`;
}

export function verdict(value: number, limit: number, shown: string): string {
  return `${shown}${value <= limit ? "" : " (missed)"}`;
}

export function ratioRow(work: string, against: string, ours: number, theirs: number, limit?: number): Row {
  const ratio = ours / theirs;
  return {
    work,
    against,
    result: `${ratio.toFixed(2)}x`,
    "at most": limit === undefined ? "" : verdict(ratio, limit, `${limit.toFixed(2)}x`),
    medians: `${duration(ours)}, ${duration(theirs)}`,
  };
}

/** As Markdown, ready for docs/performance.md. */
export function printTable(rows: Row[]): void {
  const columns = Object.keys(rows[0]);
  const widths = columns.map(column => Math.max(column.length, ...rows.map(row => row[column].length)));
  const lines = [
    columns,
    widths.map(width => "-".repeat(width)),
    ...rows.map(row => columns.map(column => row[column])),
  ];
  for (const cells of lines) console.log(`| ${cells.map((cell, i) => cell.padEnd(widths[i])).join(" | ")} |`);
}
