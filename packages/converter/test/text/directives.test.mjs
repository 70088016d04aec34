import { expect, test } from "vitest";
import { reachOf } from "../../src/text/directives";

test.for([
  ["// eslint-disable-line no-console", "own-line"],
  ["/* oxlint-disable-next-line */", "next-line"],
  ["// @ts-ignore", "next-line"],
  ["// biome-ignore lint/style: why", "next-line"],
  ["/* istanbul ignore if */", "next-node"],
  ["/*#__PURE__*/", "next-node"],
  ["/**\n * @type {string}\n */", "next-node"],
  ["/* eslint-disable */", "file"],
  ["// biome-ignore-all lint: why", "file"],
  ['/// <reference types="node" />', "file"],
  ["/**\n * A licence.\n * @jsxImportSource preact\n */", "file"],
  ["// We once had a @ts-ignore here.", undefined],
])("%j reaches %s", ([comment, reach]) => {
  expect(reachOf(comment)).toBe(reach);
});
