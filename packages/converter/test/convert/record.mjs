import { run } from "../../../conformance/engines/index.mjs";

/** The values of the constants that models.ts declares. */
const CONSTANTS = { __esModule: true, i: 2, region: "eu", side: "billing", prefix: "lines.1", yes: true };

/**
 * Runs compiled code with a stand-in for everything that it imports, and gives each call and element that it made.
 * Every function that it exports or passes on is called once.
 */
export function record(code) {
  const made = [];
  const plain = value => {
    if (value === standIn) return "stand-in";
    if (typeof value === "function" && Function.prototype.toString.call(value).startsWith("class")) return "class";
    if (typeof value === "function") return { returns: plain(value(standIn, standIn)) };
    if (Array.isArray(value)) return value.map(plain);
    if (typeof value !== "object" || value === null) return value;
    return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, plain(member)]));
  };
  const standIn = new Proxy(function () {}.bind(), {
    get(_, key) {
      if (key === "prototype") return {};
      if (key === "then") return undefined;
      if (key === Symbol.iterator) return () => [standIn, standIn].values();
      if (key === Symbol.toPrimitive) return () => "stand-in";
      return Object.hasOwn(CONSTANTS, key) ? CONSTANTS[key] : standIn;
    },
    apply(_, __, values) {
      made.push(plain(values));
      return standIn;
    },
  });
  const modules = new Proxy({}, { has: (_, name) => name !== "pathof.macro", get: () => standIn });
  return { exported: plain({ ...run(code, modules) }), made };
}
