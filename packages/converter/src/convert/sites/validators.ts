// A validator names fields too, and may be declared far from its form. So the search starts at the forms of all files.
import type TS from "typescript";
import { type Compiler, descendants } from "../../compiler";
import { isAppFile } from "../flow/importers";
import { valuesOf } from "../flow/values";
import { LIBRARIES } from "../libraries/index";
import type { Library, ValidatorPath } from "../libraries/library";
import { type CallLike, givenValueOf } from "../syntax/calls";
import { writtenNameOf } from "../syntax/expressions";
import { destinationOf } from "../syntax/slot";

/** A path in a validator, and the call or element that makes the form which is given that validator. */
export interface PathInValidator extends ValidatorPath {
  library: Library;
  formCall: CallLike;
  option: string;
}

const OPTIONS = new Set(LIBRARIES.flatMap(({ form }) => form?.validatorOptions ?? []));
const MENTIONS_OPTION = new RegExp(`\\b(?:${[...OPTIONS].map(option => option.split(".")[0]).join("|")})\\b`);

const byProgram = new WeakMap<TS.Program, Map<TS.SourceFile, PathInValidator[]>>();

/** A validator that several forms share gives each of its paths once for each. */
export function validatorPathsIn(compiler: Compiler, file: TS.SourceFile): readonly PathInValidator[] {
  const { program } = compiler;
  if (!byProgram.has(program)) {
    const byFile = new Map<TS.SourceFile, PathInValidator[]>();
    const files = program.getSourceFiles().filter(it => isAppFile(it) && MENTIONS_OPTION.test(it.text));
    for (const path of files.flatMap(it => [...pathsOfFormsIn(compiler, it)])) {
      const home = path.node.getSourceFile();
      if (byFile.has(home)) byFile.get(home)!.push(path);
      else byFile.set(home, [path]);
    }
    byProgram.set(program, byFile);
  }
  return byProgram.get(program)!.get(file) ?? [];
}

function* pathsOfFormsIn(compiler: Compiler, file: TS.SourceFile): Generator<PathInValidator> {
  const { ts } = compiler;
  for (const node of descendants(file)) {
    if (!ts.isJsxAttribute(node) && !ts.isObjectLiteralElementLike(node)) continue;
    const name = writtenNameOf(node);
    const option = [name, `${name}.*`].find(each => OPTIONS.has(each));
    const slot = option && destinationOf(ts, node.parent, [name]).slot;
    if (!option || !slot || slot.names.length > 1) continue;
    const given = givenValueOf(ts, node) ?? node;
    const members = (): TS.Node[] =>
      valuesOf(compiler, given)
        .filter(ts.isObjectLiteralExpression)
        .flatMap(it => it.properties.flatMap(each => givenValueOf(ts, each) ?? []));
    for (const validator of option === name ? [given] : members()) {
      for (const library of LIBRARIES) {
        for (const path of library.pathsInValidator?.(compiler, validator, option) ?? []) {
          yield { ...path, library, formCall: slot.call, option };
        }
      }
    }
  }
}
