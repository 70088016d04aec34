import * as fc from "fast-check";
import { expect, test } from "vitest";
import { shadowingPrograms } from "../../conformance/test/properties/shadowing.mjs";
import { rounds } from "../../conformance/support/rounds.mjs";
import { compareScopes } from "../../conformance/support/scopes/compare.mjs";
import { trees } from "../../conformance/support/scopes/trees.mjs";

function expectAgreement(source, filename) {
  const { differences, identifiers } = compareScopes(source, filename, trees);
  expect(differences).toEqual([]);
  expect(Object.keys(identifiers), "every parser takes it").toEqual(Object.keys(trees));
}

const { "sloppy code": _, ...strictPrograms } = shadowingPrograms;

test.each(Object.entries(strictPrograms))(
  "the resolver agrees with TypeScript's checker on %s",
  { timeout: 0 },
  (_name, programs) => {
    fc.assert(
      fc.property(programs, ({ source, filename }) => expectAgreement(source, filename)),
      rounds(20),
    );
  },
);

// What the random programs cannot have, since it would not run or not in every host.
test.each([
  "let a; namespace N { export declare const a: 1, b: 1; a } namespace N { a, b } a",
  "let a, b, c; namespace N { declare const a: 1; declare function b(): void; declare class c {} a, b, c } namespace N { a, b, c }",
  "let a, b, c; declare namespace N { const a: 1; export enum b {} interface c {} } namespace N { a, b, c }",
  "let a, b; declare namespace N.M { const a: 1; namespace b { type T = 1 } } namespace N { a; export namespace M { a, b } }",
  "let a; declare global { const a: 1 } declare module 'N' { const a: 1 } namespace N { a } namespace global { a }",
  "let a, b; namespace N { namespace a { export declare const x: 1 } namespace b {} a, b }",
  "let a, b; namespace N { namespace a { export import x = N.y } namespace b { import x = N.y } a, b }",
  "let a, b; namespace N { export import a = N.x; import b = N.x; a, b } namespace N { a, b }",
  "let a, b; namespace N.a.b { a, b } namespace N { a, b } namespace N.a { b }",
  "let a, b; namespace N { export class a {} export enum E { b } } namespace N { a; export enum E { c = b } b }",
  "let a; namespace N { var a; { var b } } namespace N { a, b }",
  "let a, b; namespace N { const a = 1; var b; a, b } function f() { { let a; var b } a, b }",
  "let a; class A { m(): a {} } class B extends A<typeof a> implements a {} export type { a }; export { type a as b }",
  "let a, b; enum E { a } enum F { b = a } for (let a; ; ) a; a; namespace N { namespace b.c { let x } b }",
  "let a; namespace E { export const a = 1 } enum E { b = a }",
  "let a; abstract class A { @a() abstract accessor a: 1; @a() abstract b: 1 } a",
  "let a; abstract class A { abstract [a]: 1; declare [a]: 1; [a](): void; [a]() {} @a() declare [a]: 1 }",
  "let a; class A { m(@a() { [a]: b }: any, a) {} } namespace N { const a = 1; @a() export class B {} }",
  "let a; @a() export class A {} (@a() class b { m() { a, b } }); (class a extends a {})",
  "let a; (function a(a) { a }); (function a() { var a }); (function a(b = a) {})",
  "import { type a, b } from 'm'; import type c from 'm'; export { b as a, type c }; export { b as d } from 'm'",
  "let a: any; (a as any) = 1; a!++; [a, { a, b: a = a, ...a }] = a; for (a of a); for (let a in a) a",
])("the resolver agrees with TypeScript's checker on %s", source => expectAgreement(source, "case.ts"));

test("the resolver agrees with TypeScript's checker on the names in JSX", () => {
  expectAgreement("let a, A, b; <A A={a}><a /><a.A></a.A><this.A /><a:A a:A /><A-b /></A>", "case.tsx");
});

// TypeScript takes these for mistakes, and so does typescript-eslint's parser, but SWC calls the decorators.
test("the resolver agrees with TypeScript's checker on the decorated parameters of a signature", () => {
  const source = "let a; abstract class A { abstract m(@a() a: 1, b: 1): void; n(@a() a: 1): void; n() {} } a";
  expect(compareScopes(source, "case.ts", { Babel: trees.Babel, Oxc: trees.Oxc })).toEqual({
    differences: [],
    identifiers: { Babel: 8, Oxc: 8 },
  });
});
