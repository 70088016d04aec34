import ts from "typescript-oldest";
import { codeIn, readScopes } from "../../support/scopes/checker.mjs";
import { digest } from "./files.mjs";

const CALLS = [
  [name => `${name}(s => s.lines[0].qty)`, '"lines.0.qty"'],
  [name => `${name}.bracket()(s => s?.lines[0].qty)`, '"lines[0].qty"'],
  [name => `${name}(s => s.lines[globalThis.i].qty)`, "`lines.${globalThis.i}.qty`"],
  [name => `${name}.pointer().lines`, '"/lines"'],
];
/** A binding, then its uses with their results. */
const BINDINGS = [
  [".pointer()", ["(s => s.lines[0])", '"/lines/0"'], [".lines", '"/lines"']],
  [".bracket()", ["(s => s.lines[0])", '"lines[0]"'], ["?.[0]", '"[0]"']],
  ["()", ["(s => s.lines[0])", '"lines.0"'], [".name", '"name"'], ["[globalThis.i]", "`${globalThis.i}`"]],
];
const RESERVED =
  /^(?:s|globalThis|undefined|require|this|arguments|eval|await|async|yield|let|static|package|interface|implements|private|public|protected)$/;

/**
 * The file twice: with the import, some bound selectors and calls, and with the calls' results written by hand.
 * Undefined if TypeScript, the independent judge of scopes here, cannot parse it.
 *
 * Each call or member takes the place of an argument somewhere inside the file, and a selector is bound in one of the blocks
 * around its call. The import and the selectors take names that the file uses for something else wherever there are
 * such, so an engine that confuses the two changes more than the calls. `depths` has each selector's count of blocks.
 */
export function plant({ code, extension }) {
  const scopes = readScopes(code, `file.${extension}`);
  const { file } = scopes;
  if (file.parseDiagnostics.length > 0 || !file.statements.some(isNoDirective)) return undefined;

  let rolls = 0;
  const seed = digest(code).toString("hex");
  const pick = list => list[digest(seed + rolls++).readUInt32BE(0) % list.length];
  const nodes = codeIn(file);
  const [first, ...others] = placesIn(nodes, pick);
  const names = new Names(scopes, nodes, pick);
  const macro = names.take(file, first ?? file) ?? "pathof";

  const isModule = file.statements.some(ts.isExternalModuleIndicator);
  const declaration = isModule
    ? `import { pathof as ${macro} } from "pathof.macro";`
    : `const { pathof: ${macro} } = require("pathof.macro");`;
  const edits = [insertion(file.statements.find(isNoDirective), declaration)];
  const [call, result] = pick(CALLS);
  const use = expression => `\n;globalThis.use(${expression});`;
  edits.push(
    first
      ? replacement(first, call(macro), result)
      : { start: code.length, end: code.length, planted: use(call(macro)), result: use(result) },
  );

  const depths = [];
  others.forEach((place, i) => {
    const block = pick(blocksAround(place).filter(each => !names.isHidden(macro, each)));
    const name = names.take(block, place);
    if (!name) return;
    const [binding, ...uses] = BINDINGS[i];
    const [suffix, value] = pick(uses);
    edits.push(
      insertion(pick(block.statements.filter(isNoDirective)), `const ${name} = ${macro}${binding};`),
      replacement(place, name + suffix, value),
    );
    depths.push(blocksAround(block).length);
  });

  return {
    filename: `case.${extension.startsWith("ts") ? extension : isModule ? "js" : "cjs"}`,
    withCall: edited(code, edits, "planted"),
    withResult: edited(code, edits, "result"),
    options: nodes.some(ts.isDecorator) ? { decorators: "legacy" } : {},
    isShadowed: macro !== "pathof",
    depths,
    isInDecorator: [first, ...others].some(place => ts.findAncestor(place, ts.isDecorator)),
  };
}

/** Up to four arguments. Those in decorators are scarce, so one is always among them. */
function placesIn(nodes, pick) {
  const places = nodes
    .filter(node => ts.isCallExpression(node) && !ts.isImportCall(node) && node.expression.text !== "require")
    .flatMap(call => call.arguments)
    .filter(node => ts.isStringLiteral(node) || ts.isNumericLiteral(node) || ts.isEntityNameExpression(node));
  const inDecorators = places.filter(place => ts.findAncestor(place, ts.isDecorator));
  return [...new Set([pick(places), pick(inDecorators) ?? pick(places), pick(places), pick(places)])].filter(Boolean);
}

/** The file's own names, each to be taken once. */
class Names {
  constructor({ identifiers, lookUp }, nodes, pick) {
    Object.assign(this, { identifiers, lookUp, pick });
    // In sloppy code these reach further than TypeScript has it.
    const inBlocks = nodes.filter(node => ts.isFunctionDeclaration(node) && !holdsVars(node.parent));
    this.taken = new Set(inBlocks.map(node => node.name.text));
  }

  /** A name that `block` can declare and `place` can see, which changes what no identifier means. */
  take(block, place) {
    const free = [...this.identifiers.keys()].filter(name => this.isFree(name, block, place));
    // The hardest are those that the block itself uses, in a scope further in.
    const inside = free.filter(name => this.identifiers.get(name).some(({ node }) => contains(block, node)));
    const name = this.pick(inside) ?? this.pick(free);
    this.taken.add(name);
    return name;
  }

  isHidden(name, block) {
    return this.lookUp(name, block) !== undefined;
  }

  isFree(name, block, place) {
    if (this.taken.has(name) || RESERVED.test(name)) return false;
    const key = ts.escapeLeadingUnderscores(name);
    if (block.locals?.has(key) || block.parent?.locals?.has(key)) return false;
    const outer = this.lookUp(name, block);
    const isCaptured = ({ node, variable }) => variable === outer && contains(block, node);
    return this.lookUp(name, place) === outer && !this.identifiers.get(name).some(isCaptured);
  }
}

const contains = (outer, node) => outer.pos <= node.pos && node.end <= outer.end;
const holdsVars = node => ts.isSourceFile(node) || ts.isModuleBlock(node) || ts.isFunctionBlock(node);
const isNoDirective = statement => !ts.isPrologueDirective(statement);

function blocksAround({ parent }) {
  if (!parent) return [];
  const isBlock = ts.isSourceFile(parent) || ts.isModuleBlock(parent) || ts.isBlock(parent);
  return [...(isBlock ? [parent] : []), ...blocksAround(parent)];
}

const insertion = (before, planted) => ({ start: before.getStart(), end: before.getStart(), planted, result: "" });
const replacement = (node, planted, result) => ({ start: node.getStart(), end: node.end, planted, result });

function edited(code, edits, version) {
  let text = "";
  let copied = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
    text += code.slice(copied, edit.start) + edit[version];
    copied = edit.end;
  }
  return text + code.slice(copied);
}
