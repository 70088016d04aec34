import { babelWith, type Compile, loader, swcWith, wasm } from "./hosts";
import { list, selectors, strings } from "./sources";

export const engines: Record<string, () => Compile> = {
  "SWC plugin": () => swcWith(wasm.pathof),
  "Babel plugin": () => babelWith("pathof.macro/babel"),
  "Babel macro": () => babelWith("babel-plugin-macros"),
  unplugin: loader,
};

export const inputs: Record<string, (size: number) => string> = {
  calls: size => list(selectors, size, true),
  file: size => `${selectors.head}use(${selectors.path("customer.address.line0")});\n${list(strings, size, true)}`,
};
