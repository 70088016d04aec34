import { Tokenizer, Type } from "cborg";

/** Every item as { start, head, end, tags, length }: tags lie from `start` to `head`, and only an array has a length. */
export function itemsIn(bytes) {
  const tokens = new Tokenizer(bytes, { allowBigInt: true, allowNaN: true, allowInfinity: true });
  const items = [];
  const open = [];
  do {
    const item = { start: tokens.pos(), head: tokens.pos(), tags: [] };
    items.push(item);
    let token = tokens.next();
    for (; token.type === Type.tag; token = tokens.next()) {
      item.tags.push(token.value);
      item.head = tokens.pos();
    }
    item.length = token.type === Type.array ? token.value : undefined;
    open.push({ item, awaited: item.length ?? 0 });
    while (open.at(-1)?.awaited === 0) {
      open.pop().item.end = tokens.pos();
      if (open.length > 0) open.at(-1).awaited--;
    }
  } while (open.length > 0);
  if (!tokens.done()) throw new Error("bytes after the end");
  return items;
}

export function isWellFormed(bytes) {
  try {
    return itemsIn(bytes).length > 0;
  } catch {
    return false;
  }
}

export function spliced(bytes, from, to, ...inserted) {
  return Buffer.concat([bytes.subarray(0, from), ...inserted.map(part => Buffer.from(part)), bytes.subarray(to)]);
}

const FALSE = 0xf4;

/** The struct as a later SWC might write it, with one more field at its end. */
export function withExtraField(bytes, { head, end }) {
  return spliced(bytes, head, end, [bytes[head] + 1], bytes.subarray(head + 1, end), [FALSE]);
}
