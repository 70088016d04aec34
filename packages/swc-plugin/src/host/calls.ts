import { answerIn, answerSlot, Bytes } from "../cbor/bytes";
import { textInAnswer } from "../cbor/reader";
import { CborWriter } from "../cbor/writer";
import { Handshake } from "../tree/layout";
import {
  __emit_diagnostics,
  __get_leading_comments_proxy,
  __mark_fresh_proxy,
  __move_leading_comments_proxy,
  __move_trailing_comments_proxy,
  __set_transform_plugin_core_pkg_diagnostics,
  __set_transform_result,
  __span_to_source_proxy,
  __syntax_context_apply_mark_proxy,
} from "./env";

const ROOT_MARK: u32 = 0;
const EMPTY_CONTEXT: u32 = 0;
const DIGIT_ZERO: i32 = 0x30;

export function sendHandshake(): void {
  const out = new CborWriter(0).array(Handshake.Size);
  // Not the literal "0", which would be in the static data. That is not loaded yet.
  for (let i = 0; i < Handshake.Texts; i++) out.text(String.fromCharCode(DIGIT_ZERO));
  const message = out.unsigned(Handshake.Encoding).finish();
  __set_transform_plugin_core_pkg_diagnostics(message.pointer, message.length);
}

export function sendProgram(program: Bytes): void {
  __set_transform_result(program.pointer, program.length);
}

export function sendDiagnostic(diagnostic: Bytes): void {
  __emit_diagnostics(diagnostic.pointer, diagnostic.length);
}

/** A context that no other variable has. */
export function freshContext(): u32 {
  return __syntax_context_apply_mark_proxy(EMPTY_CONTEXT, __mark_fresh_proxy(ROOT_MARK));
}

export function moveCommentsBefore(from: u32, to: u32): void {
  __move_leading_comments_proxy(from, to);
}

export function moveCommentsAfter(from: u32, to: u32): void {
  __move_trailing_comments_proxy(from, to);
}

export function commentsBefore(position: u32): string | null {
  const slot = answerSlot();
  if (__get_leading_comments_proxy(position, slot.pointer) === 0) return null;
  return textInAnswer(answerIn(slot));
}

export function fetchSource(low: u32, high: u32): string | null {
  const slot = answerSlot();
  if (low === 0 || high <= low || __span_to_source_proxy(low, high, slot.pointer) === 0) return null;
  return textInAnswer(answerIn(slot));
}
