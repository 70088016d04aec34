// Which identifiers are variables, and which of them are the same, by TypeScript's own parser and checker.
import ts from "typescript-oldest";

const { SyntaxKind, SymbolFlags } = ts;
// As a module, code is strict. What differs in sloppy code is tested by running it.
const OPTIONS = {
  noLib: true,
  noResolve: true,
  types: [],
  target: ts.ScriptTarget.ESNext,
  moduleDetection: ts.ModuleDetectionKind.Force,
};

/**
 * A variable is given as a node that stands for it, and a global as undefined.
 * `identifiers` maps each name to its `{ node, variable }`s. `lookUp` gives what a name would mean at a node.
 */
export function readScopes(code, filename) {
  const { file, checker } = check(code, filename.endsWith(".ts") ? "/file.ts" : "/file.tsx");
  const symbolAt = (name, from) => checker.resolveName(name, from, SymbolFlags.Value | SymbolFlags.ExportValue, false);
  const variableOf = (symbol, name, from) => {
    const first = symbol && checker.getExportSymbolOfSymbol(symbol).declarations?.[0];
    if (!first) return undefined;
    // TypeScript has one symbol for a parameter and the body's `var` of that name, which the language keeps apart.
    const root = ts.getRootDeclaration(first);
    const body = ts.isParameter(root) && root.parent.body;
    return body && from.pos >= body.pos && redeclares(body, name) ? body : first;
  };
  const symbolOf = node => {
    const { parent, text } = node;
    if (node !== parent.name || !declares(parent)) return symbolAt(text, node);
    // It takes `var f; function f() {}` for a mistake, and finds only the first of the two by name.
    if (ts.isFunctionDeclaration(parent) || isVar(parent)) return symbolAt(text, bodyAround(parent));
    return checker.getSymbolAtLocation(node);
  };

  const identifiers = new Map();
  for (const node of codeIn(file)) {
    if (!ts.isIdentifier(node) || !isVariable(node)) continue;
    if (!identifiers.has(node.text)) identifiers.set(node.text, []);
    identifiers.get(node.text).push({ node, variable: variableOf(symbolOf(node), node.text, node) });
  }
  return { file, identifiers, lookUp: (name, from) => variableOf(symbolAt(name, from), name, from) };
}

/** The nodes that are left once types are stripped. */
export function codeIn(file) {
  const nodes = [file];
  for (const node of nodes) ts.forEachChild(node, child => void (isErased(child) || nodes.push(child)));
  return nodes;
}

function check(code, filename) {
  const host = {
    getSourceFile: (name, options) =>
      ts.createSourceFile(name, code, { ...options, jsDocParsingMode: ts.JSDocParsingMode.ParseNone }, true),
    getDefaultLibFileName: () => "",
    getCurrentDirectory: () => "/",
    getCanonicalFileName: name => name,
    useCaseSensitiveFileNames: () => true,
    fileExists: () => false,
    readFile: () => undefined,
  };
  const program = ts.createProgram([filename], OPTIONS, host);
  return { file: program.getSourceFile(filename), checker: program.getTypeChecker() };
}

function isErased(node) {
  if (ts.isHeritageClause(node)) return node.token === SyntaxKind.ImplementsKeyword;
  if (ts.isTypeNode(node)) return !ts.isExpressionWithTypeArguments(node);
  if (ts.isModuleDeclaration(node) && !ts.isInstantiatedModule(node, true)) return true;
  if (ts.isExportDeclaration(node) && node.moduleSpecifier) return true;
  if (ts.isClassElement(node) && [node, ...(node.parameters ?? [])].some(ts.hasDecorators)) return false;
  if (ts.isFunctionLike(node)) return !node.body;
  const modifiers = node.modifiers?.map(({ kind }) => kind) ?? [];
  return (
    node.isTypeOnly ||
    ts.isInterfaceDeclaration(node) ||
    ts.isTypeAliasDeclaration(node) ||
    ts.isTypeParameterDeclaration(node) ||
    ts.isNamespaceExportDeclaration(node) ||
    ts.isJsxClosingElement(node) ||
    modifiers.includes(SyntaxKind.DeclareKeyword) ||
    (ts.isClassElement(node) && modifiers.includes(SyntaxKind.AbstractKeyword))
  );
}

function isVariable(node) {
  const { parent } = node;
  if (ts.isExportSpecifier(parent)) return node === (parent.propertyName ?? parent.name);
  if (ts.isJsxOpeningLikeElement(parent)) return !ts.isIntrinsicJsxName(node.text);
  if (ts.isJsxNamespacedName(parent)) return false;
  if (ts.isQualifiedName(parent)) return node === parent.left;
  if (node === parent.label || node === parent.propertyName) return false;
  return node !== parent.name || ts.isShorthandPropertyAssignment(parent) || declares(parent);
}

const DECLARATIONS = [
  ts.isVariableDeclaration,
  ts.isParameter,
  ts.isBindingElement,
  ts.isFunctionDeclaration,
  ts.isFunctionExpression,
  ts.isClassLike,
  ts.isEnumDeclaration,
  ts.isEnumMember,
  ts.isModuleDeclaration,
  ts.isImportClause,
  ts.isImportSpecifier,
  ts.isNamespaceImport,
  ts.isImportEqualsDeclaration,
];
const declares = node => DECLARATIONS.some(is => is(node));

const isVar = node =>
  ts.isVariableDeclarationList(ts.getRootDeclaration(node).parent) && !ts.isBlockOrCatchScoped(node);

function bodyAround(declaration) {
  if (!isVar(declaration)) return declaration.parent;
  return ts.findAncestor(declaration, node => ts.isSourceFile(node) || ts.isModuleBlock(node) || isFunctionBody(node));
}

const isFunctionBody = node => ts.isBlock(node) && ts.isFunctionLikeOrClassStaticBlockDeclaration(node.parent);

function redeclares(body, name) {
  const search = node => {
    const isHoisted =
      ts.isFunctionDeclaration(node) || ((ts.isVariableDeclaration(node) || ts.isBindingElement(node)) && isVar(node));
    if (isHoisted && node.name?.text === name && bodyAround(node) === body) return true;
    return !ts.isFunctionLike(node) && ts.forEachChild(node, search);
  };
  return ts.forEachChild(body, search);
}
