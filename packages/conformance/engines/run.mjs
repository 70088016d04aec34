import { compileFunction } from "node:vm";
import { transformSync } from "@swc/core";

const element = (type, props, ...children) => ({ type, props, children });

/** Runs compiled code and gives its exports. It can import only `modules`, so an import of the macro fails. */
export function run(code, modules = {}) {
  const exports = {};
  const require = name => {
    if (name in modules) return modules[name];
    throw new Error(`the output still imports ${name}`);
  };
  compileFunction(toCommonJs(code), ["exports", "require", "element"])(exports, require, element);
  return exports;
}

function toCommonJs(code) {
  if (!/^\s*(?:import|export)\b|[;}](?:import|export)\b/m.test(code)) return code;
  return transformSync(code, { swcrc: false, jsc: { target: "esnext" }, module: { type: "commonjs" } }).code;
}
