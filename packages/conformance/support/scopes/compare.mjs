import { TreeSyntax } from "@pathof/estree";
import ts from "typescript-oldest";
import { readScopes } from "./checker.mjs";

const NEW_VIEWS = 8;
const MARK = "the way to the root";

/**
 * Resolves every identifier of the file in each of `trees`, and lists where that differs from TypeScript's checker.
 * `identifiers` counts, for each tree whose parser takes the file, how many were compared.
 */
export function compareScopes(original, filename, trees) {
  const code = `${original}\n;("${MARK}");`;
  const { expected, ignored } = byChecker(code, filename);
  const differences = [];
  const identifiers = {};
  for (const [name, parse] of Object.entries(trees)) {
    const tree = attempt(() => parse(code, filename));
    if (!tree) continue;
    const found = byResolver(tree, ignored);
    identifiers[name] = found.size;
    const offset = [...new Set([...expected.keys(), ...found.keys()])].find(
      each => !sameOffsets(found.get(each), expected.get(each)),
    );
    if (offset === undefined) continue;
    const near = JSON.stringify(code.slice(offset, offset + 40));
    differences.push(`${name}, at ${offset}, ${near}: ${found.get(offset)} instead of ${expected.get(offset)}`);
  }
  return { differences, identifiers };
}

const sameOffsets = (a, b) => a?.length === b?.length && a.every((offset, i) => offset === b[i]);

function attempt(parse) {
  try {
    return parse();
  } catch {
    return undefined;
  }
}

/** For each identifier's offset, those of its variable. Trees differ on whether the `B` of `namespace A.B` is one. */
function byChecker(code, filename) {
  const expected = new Map();
  const ignored = new Set();
  for (const named of readScopes(code, filename).identifiers.values()) {
    const variables = new Map();
    for (const { node, variable } of named.toSorted((a, b) => a.node.pos - b.node.pos)) {
      if (ts.isModuleDeclaration(node.parent) && ts.isModuleDeclaration(node.parent.parent)) {
        ignored.add(node.getStart());
        continue;
      }
      if (!variables.has(variable)) variables.set(variable, []);
      variables.get(variable).push(node.getStart());
      expected.set(node.getStart(), variables.get(variable));
    }
  }
  return { expected, ignored };
}

function byResolver({ program, visitorKeys, source }, ignored) {
  program.sourceType = "module";
  const open = () => {
    const syntax = new TreeSyntax(program, visitorKeys, source);
    let [root] = syntax.stringsEqualTo(MARK);
    while (root.up) root = root.up;
    return { syntax, root };
  };
  const whole = open();
  const found = new Map();
  const views = new Map();
  const offsetsOf = new Map();
  for (const identifier of whole.syntax.namesIn(whole.root)) {
    const name = identifier.host.name;
    if (name === undefined || ignored.has(offsetOf(identifier))) continue;
    if (name === "this" && identifier.host.type === "JSXIdentifier") continue;
    // A build asks about few names, and sees only the parts of the tree that hold them. So the first names get a view each.
    if (!views.has(name)) views.set(name, source === undefined || views.size >= NEW_VIEWS ? whole : open());
    const { syntax, root } = views.get(name);
    const occurrences = syntax.occurrencesOf(root === whole.root ? identifier : counterpart(identifier, root));
    if (!offsetsOf.has(occurrences)) {
      const offsets = occurrences.map(offsetOf).filter(offset => !ignored.has(offset));
      offsetsOf.set(
        occurrences,
        offsets.toSorted((a, b) => a - b),
      );
    }
    found.set(offsetOf(identifier), offsetsOf.get(occurrences));
  }
  return found;
}

const offsetOf = ({ host }) => host.start ?? host.range[0];

function counterpart(node, root) {
  return node.up ? counterpart(node.up, root).children[node.up.children.indexOf(node)] : root;
}
