// The floor for any Wasm plugin: one that returns its input.
import { Bytes } from "../../swc-plugin/src/cbor/bytes";
import { sendHandshake, sendProgram } from "../../swc-plugin/src/host/calls";

function allocate(length: u32): usize {
  return heap.alloc(length);
}

function release(_pointer: usize, _length: u32): u32 {
  return 0;
}

export { allocate as __alloc, release as __free };

export function __get_transform_plugin_core_pkg_diag(): u32 {
  sendHandshake();
  return 0;
}

export function __transform_plugin_process_impl(pointer: usize, length: i32, _mark: u32, _comments: u32): u32 {
  sendProgram(new Bytes(pointer, length));
  return 0;
}
