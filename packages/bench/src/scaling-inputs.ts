import { babelWith, type Compile, loader, oxcParser, swcWith, wasm } from "./hosts";
import { list, selectors, strings } from "./sources";

export const engines: Record<string, () => { compile: Compile; hostAlone: Compile }> = {
  "SWC plugin": () => ({ compile: swcWith(wasm.pathof), hostAlone: swcWith(wasm.identity) }),
  "Babel plugin": () => ({ compile: babelWith("pathof.macro/babel"), hostAlone: babelWith() }),
  "Babel macro": () => ({ compile: babelWith("babel-plugin-macros"), hostAlone: babelWith() }),
  unplugin: () => ({ compile: loader(), hostAlone: oxcParser() }),
};

export const inputs: Record<string, (size: number) => string> = {
  calls: size => list(selectors, size, true),
  file: size => `${selectors.head}use(${selectors.path("customer.address.line0")});\n${list(strings, size, true)}`,
};
