// An item and its kind, as one number. The ways up and down the tree deal in these, and only node.ts makes objects.
import { Kind } from "@pathof/core";
import { NONE } from "../cbor/reader";
import { isIdentifier } from "../tree/shapes";
import { checked, kindOfExpression } from "./kinds";

export type Found = u64;

const KIND_SHIFT: u64 = 32;

export function found(kind: Kind, item: i32): Found {
  return ((kind as u64) << KIND_SHIFT) | (item as u32 as u64);
}

export function kindIn(packed: Found): Kind {
  return (packed >> KIND_SHIFT) as Kind;
}

export function itemIn(packed: Found): i32 {
  return packed as i32;
}

/** `depth` is the number of tags before the expression's own. */
export function expressionAt(item: i32, depth: i32): Found {
  return found(kindOfExpression(item, depth), item);
}

export function identifierAt(item: i32): Found {
  return found(checked(isIdentifier(item), Kind.Identifier), item);
}

export function absent(): Found {
  return found(Kind.Other, NONE);
}
