// The language as a run-time library on a recording Proxy. It shares nothing with the core, and reads no syntax.
// Generated code passes each dynamic key through `dynamic`, which lets the Proxy tell it from a static one.

export class Refused extends Error {}

const isIndex = key => /^(0|[1-9]\d*)$/.test(key) && Number(key) <= 2 ** 32 - 2;
const isSpecial = key => key === "constructor" || key === "prototype";
const needsQuotes = key => /^$|[.[\]]/.test(key);
const quote = key => `["${String(key).replace(/["\\]/g, "\\$&")}"]`;
const dotted = (key, i) => (i === 0 ? `${key}` : `.${key}`);

const styles = {
  dot: {
    refuses: (key, i) =>
      needsQuotes(key) || isSpecial(key) || /['"]/.test(key) || (i > 0 && !Number.isNaN(Number(key))),
    step: ({ key }, i) => dotted(key, i),
  },
  bracket: {
    refuses: key => needsQuotes(key) || isSpecial(key),
    step: ({ key }, i) => (typeof key === "number" ? `[${key}]` : dotted(key, i)),
  },
  quoted: {
    refuses: isSpecial,
    step: ({ key, isDynamic }, i) =>
      typeof key === "number" ? `[${key}]` : isDynamic || needsQuotes(key) ? quote(key) : dotted(key, i),
  },
  pointer: { refuses: isSpecial, step: ({ key }) => `/${String(key).replaceAll("~", "~0").replaceAll("/", "~1")}` },
  keys: { refuses: () => false },
};

const letterCases = {
  camel: key =>
    key.replace(/^\p{Lu}+(?= |$)|^\p{Lu}+(?=\p{Lu})|^\p{Lu}/u, capitals =>
      [...capitals].map(c => c.toLowerCase()).join(""),
    ),
  pascal: key => key.replace(/^\p{Ll}/u, letter => (letter.toUpperCase().length === 1 ? letter.toUpperCase() : letter)),
  snake: key =>
    key
      .replace(
        /(?<=[\p{Ll}\p{Nd}])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})|(?<=[\p{Lu}\p{Ll}\p{Nd}]) +(?=[\p{Lu}\p{Ll}\p{Nd}])/gu,
        "_",
      )
      .replace(/ |\p{Lu}/gu, character => character.toLowerCase().trim()),
};

export function createOracle(log) {
  const recordings = new WeakMap();
  const dynamicKeys = new Map();

  function record(steps) {
    const proxy = new Proxy(
      {},
      {
        get(_, key) {
          const step = dynamicKeys.has(key)
            ? { key: dynamicKeys.get(key), isDynamic: true }
            : { key: isIndex(key) ? Number(key) : key };
          return record([...steps, step]);
        },
      },
    );
    recordings.set(proxy, steps);
    return proxy;
  }

  function each(selected, leaf) {
    if (recordings.has(selected)) return leaf(recordings.get(selected));
    if (Array.isArray(selected)) return selected.map(member => each(member, leaf));
    return Object.fromEntries(Object.entries(selected).map(([label, member]) => [label, each(member, leaf)]));
  }

  function form(leaf) {
    return function call(...args) {
      if (args.length === 0) return new Proxy(call, { get: (_, key) => call(model => model[key]) });
      const [selector, options] = args.slice(args.findIndex(argument => typeof argument === "function"));
      const convert = letterCases[options?.case] ?? (key => key);
      const cased = step => (step.isDynamic || typeof step.key === "number" ? step : { key: convert(step.key) });
      return each(selector(record([])), steps => leaf(steps.map(cased)));
    };
  }

  const [pathof, ...others] = Object.values(styles).map(({ refuses, step }) =>
    form(steps => {
      steps.forEach(({ key, isDynamic }, i) => {
        if (isDynamic || typeof key === "number") return;
        if (key === "__proto__" || !key.isWellFormed() || refuses(key, i)) throw new Refused(key);
      });
      return step ? steps.map(step).join("") : steps.map(({ key }) => key);
    }),
  );
  Object.keys(styles)
    .slice(1)
    .forEach((name, i) => (pathof[name] = others[i]));

  const nameof = form(steps => {
    const { key, isDynamic } = steps.at(-1);
    if (isDynamic || typeof key === "number") throw new Refused(key);
    return key;
  });

  function dynamic(value) {
    log.push(value);
    const token = Symbol();
    dynamicKeys.set(token, value);
    return token;
  }

  /** What a closure's root variable holds, so that the recording starts with its name. */
  const variable = name => record([{ key: name }]);

  return { macro: { pathof, nameof }, dynamic, variable };
}
