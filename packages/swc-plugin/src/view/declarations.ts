// How a variable was declared. Where SWC has rewritten the declaration, its first words are still in the source.
import { Tokens } from "@pathof/core";
import { field, firstOfPair, lastTag, parentOf, unsignedOf } from "../cbor/reader";
import { fetchSource } from "../host/calls";
import { Collection, ExpressionTag, FIRST, ModuleTag, SPAN, Variable, VariableKind, Wrapper } from "../tree/layout";
import { isBelowUsing, statementOf } from "../tree/lowered";
import { declarationOf, isTagged } from "../tree/shapes";

export function isConst(declarator: i32): boolean {
  if (lastTag(declarator) === ExpressionTag.Assign) {
    const statement = statementOf(declarator);
    const first = field(statement, Wrapper.Inner);
    const isSeveral = lastTag(first) === ExpressionTag.Sequence;
    return startsWith("const", statement, isSeveral ? field(field(first, Collection.Items), FIRST) : first);
  }
  const declaration = declarationOf(declarator);
  if (isBelowUsing(declaration)) return startsWith("const", declaration, field(parentOf(declarator), FIRST));
  return unsignedOf(field(declaration, Variable.Kind)) === VariableKind.Const;
}

/** From the module, or from a namespace. */
export function isExported(declarator: i32): boolean {
  const declaration = declarationOf(declarator);
  if (isBelowUsing(declaration)) return startsWith("export", declaration, field(parentOf(declarator), FIRST));
  return isTagged(parentOf(declaration), ModuleTag.ExportDeclaration, Wrapper.Size);
}

/** Whether the keyword stands between the start of the statement and its first declarator. */
function startsWith(keyword: string, statement: i32, first: i32): boolean {
  const text = fetchSource(firstOfPair(field(statement, SPAN)), firstOfPair(field(first, SPAN)));
  if (text === null) return false;
  const tokens = new Tokens(text);
  while (tokens.current !== "" && tokens.current !== keyword) tokens.advance();
  return tokens.current === keyword;
}
