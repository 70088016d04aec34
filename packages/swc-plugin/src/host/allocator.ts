// Takes the place of AssemblyScript's allocator. An instance lives for one file, so this one never frees, like the
// built-in "stub". Unlike that one it keeps 8 bytes before a block rather than 20, and does not ask the host for the
// memory's size each time. So the core touches fewer pages, and each new page is a fault.
//
// asconfig.json puts these functions under the names that the compiler and `heap` call.

/** The standard library reads an object's class and size from just before it. */
const CLASS_BEFORE: usize = 8;
export const SIZE_BEFORE: usize = 4;
const ALIGNMENT_MASK: usize = 7;
const PAGE_BITS: usize = 16;
const LARGEST_BLOCK: usize = 1 << 30;

let top: usize = 0;
let end: usize = 0;

function aligned(address: usize): usize {
  return (address + ALIGNMENT_MASK) & ~ALIGNMENT_MASK;
}

/** Makes the block at `pointer`, which is the last one, this large. */
function extend(pointer: usize, size: usize): void {
  if (size > LARGEST_BLOCK || pointer + size + LARGEST_BLOCK < pointer) throw new RangeError();
  const newTop = aligned(pointer + size);
  if (newTop > end) {
    const pages = memory.size();
    const missing = ((newTop >> PAGE_BITS) as i32) + 1 - pages;
    if (missing > 0 && memory.grow(max(missing, pages)) < 0 && memory.grow(missing) < 0) throw new RangeError();
    end = (memory.size() as usize) << PAGE_BITS;
  }
  top = newTop;
  store<usize>(pointer - SIZE_BEFORE, size);
}

export function allocate(size: usize): usize {
  const pointer = (top === 0 ? aligned(__heap_base) : top) + CLASS_BEFORE;
  extend(pointer, size);
  return pointer;
}

export function allocateObject(size: usize, classId: u32): usize {
  const pointer = allocate(size);
  store<u32>(pointer - CLASS_BEFORE, classId);
  return pointer;
}

export function resize(pointer: usize, size: usize): usize {
  const oldSize = load<usize>(pointer - SIZE_BEFORE);
  if (aligned(pointer + oldSize) === top) extend(pointer, size);
  else if (size <= oldSize) store<usize>(pointer - SIZE_BEFORE, size);
  else {
    const moved = allocateObject(size, load<u32>(pointer - CLASS_BEFORE));
    memory.copy(moved, pointer, oldSize);
    return moved;
  }
  return pointer;
}

export function ignoreFree(_pointer: usize): void {}
