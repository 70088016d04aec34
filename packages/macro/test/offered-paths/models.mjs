import * as fc from "fast-check";

/** Few, so that the arms of a union often share one. */
export const KEYS = ["a", "b", "c", "length"];
/** The key of each member whose type has no members of its own. */
export const OPAQUE = "opaque";
/** How a model names itself. */
export const SELF = "Self";

const leaf = fc.oneof(
  {
    weight: 4,
    arbitrary: fc.constantFrom("string", "number", "boolean", '"x"', "1", "Date", "File", "null", "undefined"),
  },
  { weight: 3, arbitrary: fc.constantFrom("never", "[]", "never[]", "Record<string, never>") },
  { weight: 1, arbitrary: fc.constantFrom("any", `{ ${OPAQUE}: unknown }`, `{ ${OPAQUE}?: {} }`, `{ c?: ${SELF} }`) },
);

const objectOf = type =>
  fc
    .uniqueArray(fc.tuple(fc.constantFrom(...KEYS), fc.constantFrom("", "", "?"), type), {
      selector: ([key]) => key,
      minLength: 1,
      maxLength: 3,
    })
    .map(members => `{ ${members.map(([key, mark, value]) => `${key}${mark}: ${value}`).join("; ")} }`);

function typeOf(depth) {
  if (depth === 0) return leaf;
  const inner = typeOf(depth - 1);
  const object = objectOf(inner);
  const several = minLength => fc.array(inner, { minLength, maxLength: 3 });
  const union = several(2).map(arms => `(${arms.join(" | ")})`);
  return fc.oneof(
    { weight: 2, arbitrary: leaf },
    { weight: 3, arbitrary: object },
    { weight: 5, arbitrary: union },
    inner.map(element => `${element}[]`),
    inner.map(element => `ReadonlyArray<${element}>`),
    inner.map(element => `(${element}[] | [])`),
    several(1).map(elements => `[${elements.join(", ")}]`),
    fc.tuple(inner, inner).map(([first, second]) => `[${first}, ${second}?]`),
    fc.tuple(inner, inner).map(([first, rest]) => `[${first}, ...${rest}[]]`),
    inner.map(value => `Record<string, ${value}>`),
    inner.map(value => `Record<"a" | "b", ${value}>`),
    fc
      .tuple(fc.constantFrom("Partial", "Readonly", "Required"), object)
      .map(([wrap, members]) => `${wrap}<${members}>`),
    fc.tuple(inner, inner).map(([a, b]) => `({ a: ${a} } & { b: ${b} })`),
    fc.tuple(fc.constantFrom("File", "Date"), inner).map(([base, added]) => `(${base} & { a: ${added} })`),
  );
}

/** The source text of a model's type. */
export const model = objectOf(typeOf(3));
