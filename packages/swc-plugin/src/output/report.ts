import { Expansion, unknownSyntax } from "@pathof/core";
import { firstOfPair, NONE, secondOfPair } from "../cbor/reader";
import { CborWriter } from "../cbor/writer";
import { sendDiagnostic } from "../host/calls";
import { Report } from "../tree/layout";
import { spanOf } from "../tree/span";

/** Warnings wait until there is no error. */
export function report(expansion: Expansion): void {
  const failed = expansion.diagnostics.length > 0;
  const found = failed ? expansion.diagnostics : expansion.warnings;
  const level = failed ? Report.ErrorLevel : Report.WarningLevel;
  for (let i = 0; i < found.length; i++) send(level, found[i].message, spanOf(found[i].node.order));
}

export function reportUnreadable(): void {
  send(Report.ErrorLevel, unknownSyntax(), NONE);
}

function send(level: Report, message: string, span: i32): void {
  const out = new CborWriter(message.length).array(Report.Size).unsigned(level);
  // One piece of text with its style, and no code.
  out.array(1).array(2).text(message).tag(Report.PlainStyle).none().none();
  // The primary spans, and no labels.
  out.array(2);
  if (span === NONE) out.none();
  else out.array(1).pair(firstOfPair(span), secondOfPair(span));
  out.none();
  // No notes and no suggestions.
  sendDiagnostic(out.none().none().finish());
}

/** asconfig.json puts this in the place of AssemblyScript's `abort`, so that a trap never comes without a message. */
export function reportAbort(_message: string | null, _file: string | null, _line: u32, _column: u32): void {
  reportUnreadable();
}
