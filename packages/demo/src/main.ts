// `npm start`: a form before and after `convert`, what Rename reaches in each, and what the build makes of it.
import { sideBySide } from "./columns";
import { withBabel, withSwc } from "./compile";
import { Editor, placeOf } from "./editor";
import { converted, FORM, withStrings } from "./form";

const KEY = "email";

function withRename(title: string, text: string): string {
  const places = new Editor(text).reach(KEY);
  const lines = text.split("\n");
  for (const { start, length } of places.toReversed()) {
    const { row, column } = placeOf(text, start);
    lines.splice(row + 1, 0, " ".repeat(column) + "^".repeat(length));
  }
  const mentions = text.split(KEY).length - 1;
  return `${title}\nRename of \`${KEY}\` reaches ${places.length} of ${mentions} places (^)\n\n${lines.join("\n")}`;
}

function show(left: string, right: string): void {
  console.log(`\n${sideBySide(left, right)}\n`);
}

show(withRename("With strings", withStrings), withRename("After `pathof-codemod convert`", converted));
show(
  `Built by Babel, with the macro\n\n${withBabel(converted, FORM)}`,
  `Built by SWC, with the Wasm plugin\n\n${withSwc(converted, FORM)}`,
);
