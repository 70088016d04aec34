import * as fc from "fast-check";
import { beforeAll, describe, expect, test } from "vitest";
import { cases } from "../../conformance/cases/index.mjs";
import { rounds } from "../../conformance/support/rounds.mjs";
import { buildCapture, runPlugin } from "../../conformance/engines/own-host/host.mjs";
import { isWellFormed, itemsIn, spliced, withExtraField } from "./items.mjs";

const IMPORT = 'import { pathof } from "pathof.macro";';
const NAME = Buffer.from("pathof.macro");
let capture;
let samples;

beforeAll(async () => {
  capture = await buildCapture();
  const sources = cases.filter(({ only, decorators, code }) => (!only || decorators) && code.length < 500);
  const all = await Promise.all(
    sources.map((each, i) => capture(each.code, i % 2 ? "swc-oldest" : "@swc/core", i % 3 === 0, each)),
  );
  samples = all.filter(bytes => bytes.includes(NAME)).map(bytes => ({ bytes, items: itemsIn(bytes) }));
});

/** Whatever lies after the input must make no difference, or the plugin has read it. */
function expectSafeEnd(input, beyond) {
  const { program, diagnostics } = runPlugin(input, { beyond });
  const other = runPlugin(input, { beyond: Buffer.alloc(beyond.length, 0xff) });
  expect([other.program.toString("hex"), other.diagnostics]).toEqual([program.toString("hex"), diagnostics]);
  const isUntouched = program.equals(input);
  expect(isUntouched || (diagnostics.length === 0 && input.includes(NAME)), "changed without cause").toBe(true);
  expect(isUntouched || isWellFormed(program) || !isWellFormed(input), "no longer CBOR").toBe(true);
  return diagnostics;
}

describe("damaged input", () => {
  test("a program cut anywhere after the import is refused", async () => {
    const bytes = await capture(`${IMPORT} export const r = pathof.bracket(s => [s.a[1], s?.["b"][k]])`);
    for (let cut = bytes.indexOf(NAME) + NAME.length; cut < bytes.length; cut++) {
      expect(expectSafeEnd(bytes.subarray(0, cut), bytes.subarray(cut)).join()).toContain("[PO901]");
    }
  });

  test("an import that seems to have two sources is removed once", async () => {
    const bytes = await capture('import "pathof.macro"; rest');
    const nameAt = bytes.indexOf(NAME);
    const source = itemsIn(bytes).findLast(({ start, length }) => start < nameAt && length === 3);
    const raw = itemsIn(bytes).find(({ start }) => start > nameAt);
    const twice = spliced(bytes, raw.start, raw.end, bytes.subarray(source.start, source.end));
    expect(runPlugin(twice).program).toEqual(runPlugin(bytes).program);
  });

  const pick = (list, n) => list[n % list.length];
  const DAMAGE = [
    ({ bytes }, a, b) => spliced(bytes, a % bytes.length, (a % bytes.length) + 1, [b % 256]),
    ({ bytes }, a, b) => spliced(bytes, a % bytes.length, (a % bytes.length) + (b % 8)),
    ({ bytes }, a, b) => spliced(bytes, a % bytes.length, a % bytes.length, [0x9a, b % 256, 0xff, 0xff, 0xff]),
    // These keep the CBOR well-formed, so they get past the reader to the adapter and the core.
    ({ bytes, items }, a, b) =>
      spliced(
        bytes,
        pick(items, a).start,
        pick(items, a).end,
        bytes.subarray(pick(items, b).start, pick(items, b).end),
      ),
    ({ bytes, items }, a, b) => spliced(bytes, pick(items, a).start, pick(items, a).head, [0xd8, b % 42]),
    ({ bytes, items }, a, b) =>
      spliced(bytes, pick(items, a).start, pick(items, a).end, [pick([0x80, 0x00, 0xf5, 0x60, 0x40], b)]),
    ({ bytes, items }, a) =>
      withExtraField(
        bytes,
        pick(
          items.filter(({ length }) => length < 23),
          a,
        ),
      ),
  ];

  test("any change ends in a result or a diagnostic", { timeout: 0 }, () => {
    const endings = new Set();
    const number = fc.noBias(fc.nat());
    const property = fc.property(number, fc.constantFrom(...DAMAGE), number, number, (sample, damage, a, b) => {
      endings.add(
        expectSafeEnd(damage(pick(samples, sample), a, b), Buffer.alloc(32))
          .join()
          .slice(-7),
      );
    });
    fc.assert(property, rounds(4000));
    expect(endings).toContain("");
    expect(endings).toContain("[PO901]");
    expect(endings.size).toBeGreaterThan(20);
  });
});

describe.each(["swc-oldest", "@swc/core"])("a format that changes after %s", host => {
  const isStruct = (bytes, { head, length }) => length > 1 && bytes[head + 1] === 0x82 && bytes[head + 2] < 0x20;

  test.each([
    'pathof.bracket(s => s.a["b"][0][`c`])',
    'pathof.bracket()["a"]',
    "pathof()((s => { return (s?.a.b) }))",
    'pathof(form.values, function (s) { return [s.a, { b: s.b }] }, { case: "snake" })',
  ])("a new field in any struct of %s gives the same result or the way out", async call => {
    const bytes = await capture(`${IMPORT} ${call}`, host);
    const right = runPlugin(bytes).program;
    // The module and the statement around the call are copied, new fields and all.
    const structs = itemsIn(bytes).filter(
      item => isStruct(bytes, item) && item.start > 0 && item.tags.join() !== "2,19",
    );
    const outcomes = structs.map(struct => runPlugin(withExtraField(bytes, struct)));
    for (const { program, diagnostics } of outcomes) {
      expect(diagnostics.join() || (program.equals(right) ? "the same" : "another result")).toMatch(
        /^the same$|SWC .*unplugin-pathof.*\[PO901\]$/,
      );
    }
    expect(outcomes.filter(({ diagnostics }) => diagnostics.length > 0).length).toBeGreaterThan(structs.length / 2);
  });

  test("a new kind of expression is an error as a key, and passes through anywhere else", async () => {
    const bytes = await capture(`${IMPORT} pathof(s => s.a[this]); f(this)`, host);
    const [inKey, outside] = itemsIn(bytes).filter(
      ({ tags, length, head }) => tags.join() === "1" && length === 2 && bytes[head + 1] < 0x20,
    );
    const retagged = ({ start, head }) => runPlugin(spliced(bytes, start, head, [0xd8, 99]));
    expect(retagged(inKey).diagnostics.join()).toContain("[PO901]");
    expect(retagged(outside).diagnostics).toEqual([]);
    expect(retagged(outside).program.includes(Buffer.from([0xd8, 99]))).toBe(true);
  });
});

test("the static data is loaded only for a file that names the macro, and a message only for its error", async () => {
  const loadedFor = async source => {
    const { holds } = runPlugin(await capture(source));
    return ["conditionof", "PO302", "PO303"].filter(text => holds(text) || holds(Buffer.from(text, "utf16le")));
  };
  expect(await loadedFor("f(s => s.a)")).toEqual([]);
  expect(await loadedFor(`${IMPORT} pathof(s => s.a)`)).toEqual(["conditionof"]);
  expect(await loadedFor(`${IMPORT} pathof(s => t.a)`)).toEqual(["conditionof", "PO302"]);
});

describe("size", () => {
  /** The item inside that many members (`x.a`) or parentheses: deeper than SWC's own parser goes. */
  function nested(bytes, { start, end }, depth, before, after) {
    return spliced(
      bytes,
      start,
      end,
      Buffer.alloc(before.length * depth, Buffer.from(before)),
      bytes.subarray(start, end),
      Buffer.alloc(after.length * depth, Buffer.from(after)),
    );
  }
  const SPAN = [0x82, 1, 2];
  const inMembers = (bytes, item, depth) =>
    nested(bytes, item, depth, [0xc9, 0x83, ...SPAN], [0xc1, 0x82, ...SPAN, 0x61, 0x61]);
  const lastIdentifier = bytes => itemsIn(bytes).findLast(({ tags }) => tags.join() === "15");

  test("unrelated code a million deep is copied", async () => {
    const bytes = await capture(`${IMPORT} pathof(s => s.a); deep`);
    const input = inMembers(bytes, lastIdentifier(bytes), 1e6);
    const { program, diagnostics } = runPlugin(input);
    expect(diagnostics).toEqual([]);
    expect(program.includes(NAME)).toBe(false);
    expect(input.length - program.length).toBe(bytes.length - runPlugin(bytes).program.length);
  });

  test("a path of a million steps is refused", async () => {
    const bytes = await capture(`${IMPORT} pathof(s => s.a)`);
    expect(runPlugin(inMembers(bytes, lastIdentifier(bytes), 1e6)).diagnostics.join()).toContain("[PO310]");
  });

  test.each([
    ["calls", "f(pathof.bracket(s => s.lines[i].qty));"],
    ["other code", "f(other.bracket(s => s.lines[i].qty));"],
  ])("ten times the %s takes at most twelve times the memory", async (_, line) => {
    const bytesFor = async count => capture(`${IMPORT} pathof(s => s.a); ${line.repeat(count)}`);
    const [small, large] = [runPlugin(await bytesFor(500)), runPlugin(await bytesFor(5000))];
    expect(large.diagnostics).toEqual([]);
    expect(large.memory / small.memory).toBeLessThanOrEqual(12);
  });
});
