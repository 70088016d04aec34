"use client";

import { pathof } from "pathof.macro";
import { useSyncExternalStore, type ReactNode } from "react";

const at = pathof<{ orderNotes: Record<string, string> }>();
const subscribe = () => () => {};

export default function LetterCase(): ReactNode {
  // Only the browser's copy of this file goes through the React Compiler.
  const inBrowser = useSyncExternalStore(
    subscribe,
    () => true,
    () => false,
  );
  // The compiler folds this constant into the selector, where `{ case }` would take it for a static key.
  const key = "giftWrap";
  return <p data-testid="path">{inBrowser && at(o => o.orderNotes[key], { case: "snake" })}</p>;
}
