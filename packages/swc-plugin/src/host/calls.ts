import { answerIn, answerSlot, Bytes } from "../cbor/bytes";
import { firstOfPair, secondOfPair, textInAnswer } from "../cbor/reader";
import { CborWriter } from "../cbor/writer";
import { Handshake } from "../tree/layout";
import {
  __add_leading_comments_proxy,
  __copy_comment_to_host_env,
  __emit_diagnostics,
  __get_leading_comments_proxy,
  __mark_fresh_proxy,
  __move_leading_comments_proxy,
  __set_transform_plugin_core_pkg_diagnostics,
  __set_transform_result,
  __span_to_source_proxy,
  __syntax_context_apply_mark_proxy,
  __take_trailing_comments_proxy,
} from "./env";

const ROOT_MARK: u32 = 0;
const EMPTY_CONTEXT: u32 = 0;

export function sendHandshake(): void {
  const out = new CborWriter(0).array(Handshake.Size);
  for (let i = 0; i < Handshake.Texts; i++) out.text("0");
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

/** Puts the comments on both sides of a span before another position. */
export function moveComments(span: i32, to: u32): void {
  const from = firstOfPair(span);
  const slot = answerSlot();
  if (__take_trailing_comments_proxy(secondOfPair(span), slot.pointer) !== 0) {
    const comments = answerIn(slot);
    __copy_comment_to_host_env(comments.pointer, comments.length);
    __add_leading_comments_proxy(from);
  }
  __move_leading_comments_proxy(from, to);
}

export function commentsBefore(position: u32): string {
  const slot = answerSlot();
  if (__get_leading_comments_proxy(position, slot.pointer) === 0) return "";
  const text = textInAnswer(answerIn(slot));
  return text === null ? "" : text;
}

export function fetchSource(low: u32, high: u32): string | null {
  const slot = answerSlot();
  if (low === 0 || high <= low || __span_to_source_proxy(low, high, slot.pointer) === 0) return null;
  return textInAnswer(answerIn(slot));
}
