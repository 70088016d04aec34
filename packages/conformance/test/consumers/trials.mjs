// A trial is one key in one place of a path, compiled both as a static key and as a dynamic one.
import { compileChains, literalOf } from "./compile.mjs";

const places = [
  { chainOf: key => `m[${key}]`, modelOf: key => ({ [key]: "held" }) },
  { chainOf: key => `m[${key}].z`, modelOf: key => ({ [key]: { z: "held" } }) },
  { chainOf: key => `m.a[${key}].z`, modelOf: key => ({ a: { [key]: { z: "held" } } }) },
  { chainOf: key => `m.a[${key}]`, modelOf: key => ({ a: { [key]: "held" } }) },
];

/** `staticPath` is `undefined` where the build refuses the key. A dynamic key is never refused. */
export async function trialsOf(engine, callee, keys) {
  const trials = [];
  for (const { chainOf, modelOf } of places) {
    const chains = keys.map(key => chainOf(literalOf(key)));
    const [dynamic, ...statics] = await compileChains(engine, callee, [chainOf("k"), ...chains]);
    for (const [i, key] of keys.entries()) {
      trials.push({
        key,
        chain: chains[i],
        model: () => modelOf(key),
        staticPath: statics[i]?.(),
        dynamicPath: dynamic(key),
      });
    }
  }
  return trials;
}
