// A plugin that replaces the program by one string: the bytes that it was given, in hex.
import { CborWriter } from "../../../swc-plugin/src/cbor/writer";
import { sendProgram } from "../../../swc-plugin/src/host/calls";
import {
  ExpressionTag,
  ItemTag,
  Literal,
  LiteralTag,
  StatementTag,
  Wrapper,
} from "../../../swc-plugin/src/tree/layout";

export { __alloc, __free, __get_transform_plugin_core_pkg_diag } from "../../../swc-plugin/src/index";

export function __transform_plugin_process_impl(pointer: usize, length: i32, _mark: u32, _comments: u32): u32 {
  const digits = new Array<string>(length);
  for (let i = 0; i < length; i++) digits[i] = ((load<u8>(pointer + i) as i32) + 0x100).toString(16).slice(1);

  // A module has to stay a module, and there a statement is tagged as one.
  const isModule = digits[0] === "c1";
  const out = new CborWriter(0)
    .tag(isModule ? 1 : 2)
    .array(3)
    .pair(0, 0)
    .array(1);
  if (isModule) out.tag(ItemTag.Statement);
  out.tag(StatementTag.Expression).array(Wrapper.Size).pair(0, 0);
  out.tag(ExpressionTag.Literal).tag(LiteralTag.String).array(Literal.Size).pair(0, 0).bytes(digits.join("")).none();
  sendProgram(out.none().finish());
  return 0;
}
