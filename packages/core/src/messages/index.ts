// Every message. Each says what is wrong, then what to write. A code never changes its meaning; docs/errors.md lists them.
export * from "./files";
export * from "./hosts";
export * from "./names";
export * from "./paths";
export * from "./selectors";
export * from "./toolchains";
export * from "./uses";
