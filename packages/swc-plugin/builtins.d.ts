// The AssemblyScript built-ins that the adapter uses, for `tsc` and editors. AssemblyScript's own declarations replace
// the standard library with one that the core does not type-check against.
type u8 = number;
type u32 = number;
type u64 = number;
type usize = number;
declare const u8: { readonly MAX_VALUE: u8 };
declare const u64: { readonly MAX_VALUE: u64 };
declare const u32: { readonly MAX_VALUE: u32 };

declare function load<T extends number>(pointer: usize, offset?: usize): T;
declare function store<T extends number>(pointer: usize, value: T, offset?: usize): void;
declare function bswap<T extends number>(value: T): T;
declare function reinterpret<T extends number>(value: number): T;
declare function changetype<T>(value: unknown): T;
declare function sizeof<_T>(): usize;
declare function idof<_T>(): u32;
declare function unchecked<T>(value: T): T;
declare function max(a: number, b: number): number;
declare const heap: { alloc(size: usize): usize; realloc(pointer: usize, size: usize): usize };
declare const __heap_base: usize;
declare const memory: {
  data(size: i32): usize;
  size(): i32;
  grow(pages: i32): i32;
  compare(a: usize, b: usize, length: usize): i32;
  copy(to: usize, from: usize, length: usize): void;
};
declare class StaticArray<T> {
  [index: number]: T;
  readonly length: i32;
  constructor(length: i32);
  fill(value: T): this;
}
interface StringConstructor {
  readonly UTF8: {
    byteLength(text: string): i32;
    encode(text: string): ArrayBuffer;
    encodeUnsafe(text: usize, length: i32, to: usize): usize;
    decodeUnsafe(pointer: usize, length: usize): string;
  };
}
