// The host makes a new instance for each file, and each page of memory that is filled costs it a fault. So the plugin
// starts with an empty memory. It loads its static data once it has found the macro, and a message when it needs that one.
import { allocateObject, SIZE_BEFORE } from "./allocator";
import { copyMessageText, copyStaticData } from "./linked";

/** For a string that is needed before the static data is loaded. */
export function copyOfConstant(constant: string): string {
  const address = changetype<usize>(constant);
  const sizeSlot = heap.alloc(sizeof<usize>());
  copyStaticData(sizeSlot, address - SIZE_BEFORE, sizeof<usize>());
  const size = load<usize>(sizeSlot);
  const copy = allocateObject(size, idof<string>());
  copyStaticData(copy, address, size);
  return changetype<string>(copy);
}

/** build/messages.mjs writes the calls of this, and asconfig.json lets every file see it. */
export function loadMessageText(offset: usize, length: usize): string {
  const bytes = heap.alloc(length);
  copyMessageText(bytes, offset, length);
  return String.UTF8.decodeUnsafe(bytes, length);
}
