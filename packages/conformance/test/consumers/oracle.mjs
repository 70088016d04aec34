// What a path should do is what its selector does when JavaScript runs it.
import { isDeepStrictEqual } from "node:util";
import { compileFunction } from "node:vm";
import _ from "lodash";

const WRITTEN = "written";

/**
 * What these libraries get wrong with the path, as in "Formik set". Each is asked for what it can do of get, set and
 * create, which is to set on an empty model. `model()` holds one value, at the end of the chain, unless `create` is false.
 */
export function mistakesOf(libraries, path, { chain, keys = [], model, create = true }) {
  const selected = selectorOf(chain)(model(), ...keys);
  if (selected === undefined) throw new Error(`the model has nothing at ${chain}`);
  const afterwards = assignerOf(chain)(model(), WRITTEN, ...keys);

  return libraries.flatMap(({ name, get, set, create: build = set && set.bind(undefined, {}) }) => {
    const checks = {
      ...(get && { get: () => isDeepStrictEqual(get(model(), path), selected) }),
      ...(set && { set: () => isDeepStrictEqual(set(model(), path, WRITTEN), afterwards) }),
      ...(build && create && { create: () => isDeepStrictEqual(build(path, WRITTEN), afterwards) }),
    };
    return Object.keys(checks).flatMap(action => (passes(checks[action]) ? [] : `${name} ${action}`));
  });
}

const selectorOf = _.memoize(chain => compileFunction(`return ${chain}`, ["m", "k", "j"]));
const assignerOf = _.memoize(chain => compileFunction(`${chain} = value; return m`, ["m", "value", "k", "j"]));

function passes(check) {
  try {
    return check();
  } catch {
    return false;
  }
}
