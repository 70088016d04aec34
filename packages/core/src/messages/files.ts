// Files that are not plain scripts, or that cannot be read.
import { message } from "./message";

export function usedInMarkup(name: string): string {
  return message(
    "PO109",
    "`" +
      name +
      "` is compiled only in a component's script. Put the result in a `const` there, and use that in the markup.",
  );
}

export function notParsed(reason: string, hasFlow: boolean): string {
  return message(
    "PO902",
    "this file imports the macro, but cannot be parsed: " +
      reason +
      (hasFlow ? ". For Flow's types, use pathof.macro/babel." : "."),
  );
}
