// The functions that SWC calls. It makes a new instance for each file, so nothing here is ever freed.
// oxlint-disable-next-line import/no-unassigned-import -- asconfig.json can only name what is imported.
import "./host/allocator";
import { Bytes } from "./cbor/bytes";
import { sendHandshake, sendProgram } from "./host/calls";
import { transform } from "./transform";

const SUCCESS: u32 = 0;

function allocate(length: u32): usize {
  return heap.alloc(length);
}

function release(_pointer: usize, _length: u32): u32 {
  return SUCCESS;
}

export { allocate as __alloc, release as __free };

export function __get_transform_plugin_core_pkg_diag(): u32 {
  sendHandshake();
  return SUCCESS;
}

export function __transform_plugin_process_impl(
  pointer: usize,
  length: i32,
  _unresolvedMark: u32,
  hasComments: u32,
): u32 {
  sendProgram(transform(new Bytes(pointer, length), hasComments !== 0));
  return SUCCESS;
}
