// What the host provides. AssemblyScript takes the module's name, `env`, from this file's.

export declare function __set_transform_plugin_core_pkg_diagnostics(pointer: usize, length: i32): void;
export declare function __set_transform_result(pointer: usize, length: i32): void;
export declare function __emit_diagnostics(pointer: usize, length: i32): void;
export declare function __mark_fresh_proxy(parent: u32): u32;
export declare function __syntax_context_apply_mark_proxy(context: u32, mark: u32): u32;
export declare function __move_leading_comments_proxy(from: u32, to: u32): void;
export declare function __move_trailing_comments_proxy(from: u32, to: u32): void;
export declare function __get_leading_comments_proxy(position: u32, answer: usize): u32;
/** Each function with an `answer` gives 0 if it has none. Otherwise it stores the answer's pointer and length at `answer`. */
export declare function __span_to_source_proxy(low: u32, high: u32, answer: usize): u32;
