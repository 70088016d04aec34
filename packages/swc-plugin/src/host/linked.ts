// AssemblyScript cannot write Wasm's `memory.init`, so build/link.mjs turns these imports into functions. See data.ts.

/** Until this is called, no string or array that is written in the source can be read. */
export declare function loadStaticData(): void;
/** `from` is the address that the compiler gave to the bytes. */
export declare function copyStaticData(to: usize, from: usize, length: usize): void;
export declare function copyMessageText(to: usize, from: usize, length: usize): void;
