import { counted } from "./counted";
import { LEFT, type Checker, type Install, type Left, type Place, type Report, SKIPPED } from "./report";

const LONGEST_TEXT = 60;

export function reportAsText(report: Report): string {
  const { changed, left, skipped, setup, notes, warnings, unformatted, checkedBy } = report;
  const sections = [
    changed.map(({ diff }) => diff ?? "").join(""),
    ...(report.command === "check"
      ? [left.map(describePlace).join("\n")]
      : grouped(LEFT, left, describeLeft, (heading, count) => `${heading} (${count}):`)),
    ...grouped(
      SKIPPED,
      skipped,
      ({ file, detail }) => (detail ? `${file}: ${detail.replaceAll("\n", "\n    ")}` : file),
      heading => `Files skipped because ${heading}:`,
    ),
    listed(
      "Warnings:",
      warnings.map(({ file, text }) => `${file}: ${text}`),
    ),
    listed(
      "Lines left unformatted, as formatting would take code out of a directive's reach or change other lines:",
      unformatted.map(describePlace),
    ),
    ...notes,
    checkedBy.map(describeChecker).join("\n"),
    report.command === "check" ? summaryOfCheck(report) : summary(report),
    setup.length > 0 ? describeSetup(report) : "",
    report.command === "convert" ? describeRename(report) : "",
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
  return Object.entries(headings).map(([reason, heading]) => {
    const lines = items.filter(item => item.reason === reason).map(describe);
    return listed(title(heading, lines.length), lines);
  });
}

function listed(title: string, lines: string[]): string {
  return lines.length > 0 ? [title, ...lines].join("\n  ") : "";
}

function describeChecker({ version, isOwn, insteadOf }: Checker): string {
  if (!isOwn) return `The project's TypeScript ${version} checked the edits.`;
  const said = `The command's own TypeScript ${version} checked the edits.`;
  if (insteadOf === undefined) return said;
  // They have `const` type parameters, which an older one cannot parse.
  return parseInt(insteadOf) < 5
    ? `${said} The project's ${insteadOf} cannot read pathof.macro's types: upgrade it, to 5.9 if you can.`
    : `${said} It cannot use the project's ${insteadOf}, so run your own type check too.`;
}

function describePlace({ file, line, column, text, detail }: Place & { detail?: string }): string {
  const shown = text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text;
  return [`${file}:${line}:${column}`, shown, detail].filter(Boolean).join("  ");
}

const GUARD_MARKS = { tsc: "", check: "[check]", none: "[unguarded]" };

function describeLeft(left: Left): string {
  return [describePlace(left), GUARD_MARKS[left.guard ?? "tsc"]].filter(Boolean).join("  ");
}

/** What becomes of the strings that stay, once a field is renamed. */
function describeRename({ left }: Report): string {
  const [checked, unguarded] = ["check", "none"].map(guard => left.filter(it => it.guard === guard).length);
  if (checked + unguarded === 0) return "";
  return listed(`Rename will miss ${counted(checked + unguarded, "string")} without a type error.`, [
    `${checked} marked ${GUARD_MARKS.check}: \`pathof-codemod check\` reports one that goes stale. Run it in CI.`,
    `${unguarded} marked ${GUARD_MARKS.none}: nothing does. Search for the old key after a Rename.`,
  ]);
}

function summaryOfCheck({ sites, left, unchecked = [] }: Report): string {
  const wrong = left.length === 1 ? "1 names no member of its model" : `${left.length} name no member of their model`;
  return [
    `Checked ${counted(sites, "string")}: ${left.length > 0 ? wrong : "none is wrong"}.`,
    ` Could not check ${unchecked.length}${unchecked.length > 0 ? ", which --json lists" : ""}.`,
  ].join("");
}

function summary({ command, dryRun, sites, changed, left, skipped }: Report): string {
  const isConvert = command === "convert";
  const verb = dryRun ? `Would ${command}` : isConvert ? "Converted" : "Ejected";
  const unused = left.filter(({ reason }) => reason === "unused").length;
  return [
    `${verb} ${counted(sites, isConvert ? "site" : "call")} in ${counted(changed.length, "file")}.`,
    left.length > unused ? ` Left ${left.length - unused} ${isConvert ? "unconverted" : "to fix by hand"}.` : "",
    unused > 0 ? ` Left ${counted(unused, "name")} unused.` : "",
    skipped.length > 0 ? ` Skipped ${counted(skipped.length, "file")}.` : "",
    isConvert && left.length > 0 && left.every(({ guard = "tsc" }) => guard === "tsc")
      ? "\nRename will miss none of those without a type error."
      : "",
  ].join("");
}

function describeSetup({ setup, install }: Report): string {
  return listed("The calls throw until a transform compiles them, and none was found.", [
    ...install.map(describeInstall),
    ...setup.map(({ toolchain, install: name, line }) => {
      const isMissing = name !== "" && !install.some(({ command }) => command.includes(name));
      return `${toolchain}: ${isMissing ? `install ${name}, and ` : ""}add ${line}`;
    }),
  ]);
}

export function describeInstall({ folder, command }: Install): string {
  return folder === "." ? `Run: ${command}` : `In ${folder}, run: ${command}`;
}
