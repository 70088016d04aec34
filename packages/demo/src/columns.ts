export function sideBySide(leftText: string, rightText: string): string {
  const [left, right] = [leftText, rightText].map(text => text.trimEnd().split("\n"));
  const width = Math.max(...left.map(line => line.length));
  return Array.from({ length: Math.max(left.length, right.length) }, (_, row) =>
    `${(left[row] ?? "").padEnd(width)} │ ${right[row] ?? ""}`.trimEnd(),
  ).join("\n");
}
