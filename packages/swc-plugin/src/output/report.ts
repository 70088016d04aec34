import { Diagnostic, unknownSyntax } from "@pathof/core";
import { firstOfPair, NONE, secondOfPair } from "../cbor/reader";
import { CborWriter } from "../cbor/writer";
import { sendDiagnostic } from "../host/calls";
import { Report } from "../tree/layout";
import { spanOf } from "../tree/span";

export function report(diagnostics: Diagnostic[]): void {
  for (let i = 0; i < diagnostics.length; i++) send(diagnostics[i].message, spanOf(diagnostics[i].node.order));
}

export function reportUnreadable(): void {
  send(unknownSyntax(), NONE);
}

function send(message: string, span: i32): void {
  const out = new CborWriter(message.length).array(Report.Size).unsigned(Report.ErrorLevel);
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
