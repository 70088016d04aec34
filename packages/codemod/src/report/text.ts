import type { Route } from "@pathof/core";
import { LEFT, type Left, type Report, SKIPPED } from "./report";

const LONGEST_TEXT = 60;

export function reportAsText(report: Report): string {
  const { changed, left, skipped, setup, notes } = report;
  const sections = [
    changed.map(({ diff }) => diff ?? "").join(""),
    ...grouped(LEFT, left, describeLeft, (heading, count) => `${heading} (${count}):`),
    ...grouped(
      SKIPPED,
      skipped,
      ({ file, detail }) => (detail ? `${file}: ${detail.replaceAll("\n", "\n    ")}` : file),
      heading => `Files skipped because ${heading}:`,
    ),
    ...notes,
    summary(report),
    setup.length > 0 ? describeSetup(setup) : "",
  ];
  return sections
    .filter(Boolean)
    .map(section => (section.endsWith("\n") ? section : `${section}\n`))
    .join("\n")
    .slice(0, -1);
}

function grouped<Item extends { reason: string }>(
  headings: Record<string, string>,
  items: Item[],
  describe: (item: Item) => string,
  title: (heading: string, count: number) => string,
): string[] {
  return Object.entries(headings).flatMap(([reason, heading]) => {
    const lines = items.filter(item => item.reason === reason).map(item => `  ${describe(item)}`);
    return lines.length > 0 ? [[title(heading, lines.length), ...lines].join("\n")] : [];
  });
}

function describeLeft({ file, line, column, text, detail }: Left): string {
  const shown = text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text;
  return [`${file}:${line}:${column}`, shown, detail].filter(Boolean).join("  ");
}

function summary({ command, dryRun, sites, changed, left, skipped }: Report): string {
  const isConvert = command === "convert";
  const verb = dryRun ? `Would ${command}` : isConvert ? "Converted" : "Ejected";
  return [
    `${verb} ${counted(sites, isConvert ? "site" : "call")} in ${counted(changed.length, "file")}.`,
    left.length > 0 ? ` Left ${left.length} ${isConvert ? "unconverted" : "to fix by hand"}.` : "",
    skipped.length > 0 ? ` Skipped ${counted(skipped.length, "file")}.` : "",
  ].join("");
}

function describeSetup(routes: Route[]): string {
  const lines = routes.map(
    ({ toolchain, install, line }) => `  ${toolchain}: ${install ? `install ${install}, and ` : ""}add ${line}`,
  );
  return ["The calls throw until a transform compiles them, and none was found.", ...lines].join("\n");
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
