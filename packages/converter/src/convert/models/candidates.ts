import type TS from "typescript";
import { armsOf, behindImports, type Compiler, descendants, isOwnFile, symbolOf } from "../../compiler";
import { firstOf } from "../../first-of";
import { variableOf } from "../flow/references";
import { LIBRARIES, type LibraryModel } from "../libraries/index";
import type { Side } from "../libraries/library";
import { sideOfSchema } from "../libraries/queries";
import { isDynamic, type Step } from "../paths/path";
import type { ResolvedSite } from "../paths/resolve";
import type { Forms } from "./forms";
import type { ModelIds } from "./identity";
import type { FormIngredients } from "./ingredients";
import { memberTypes } from "./members";
import { embed, mayBeCopied, type TypeText, type TypeWriter } from "./type-text";

/** A type that can perhaps be written. That is found out last, as it may take a search of the project. */
interface WritableType {
  type: TS.Type;
  declaration: TS.Node;
  write(): TypeText | undefined;
}

type MaybeText = TypeText | undefined;

/** The ways to write a model that cost nothing at run time, in the order that a person would think of them. */
export class NameCandidates {
  private readonly typeNames: TS.Identifier[] = [];
  private readonly typeArguments: TS.TypeNode[] = [];

  constructor(
    private readonly compiler: Compiler,
    private readonly models: ModelIds,
    private readonly forms: Forms,
    private readonly typeWriter: TypeWriter,
    file: TS.SourceFile,
  ) {
    const { ts } = compiler;
    const imported: TS.Identifier[] = [];
    for (const node of descendants(file)) {
      this.typeArguments.push(...((node as { typeArguments?: readonly TS.TypeNode[] }).typeArguments ?? []));
      if (ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node)) this.typeNames.push(node.name);
      else if ((ts.isImportSpecifier(node) || ts.isImportClause(node)) && node.name) imported.push(node.name);
    }
    this.typeNames.push(...imported);
  }

  /** What goes into each schema that the form is made from. */
  schemaInputs(ingredients: FormIngredients): TS.Type[] {
    return [...this.writableTypes(ingredients, undefined)].flatMap(
      ({ type }) => this.sideOf(type, "input")?.model ?? [],
    );
  }

  /** The type that is written for the model in this file, if that is no name, as in `useForm<{ code: string }>()`. */
  inlineTypeOf(model: TS.Type, file: TS.SourceFile): TS.TypeNode | undefined {
    const { ts, checker } = this.compiler;
    const literal = model.symbol?.declarations?.[0];
    const isAnnotation =
      literal?.getSourceFile() === file &&
      ts.isTypeLiteralNode(literal) &&
      (ts.isParameter(literal.parent) || ts.isVariableDeclaration(literal.parent));
    return isAnnotation
      ? literal
      : this.typeArguments.find(node => checker.getTypeFromTypeNode(node) === model && !mayBeCopied(ts, node));
  }

  /** The names under which the type itself is declared. */
  *ownNamesOf(model: TS.Type): Generator<MaybeText> {
    for (const symbol of [model.aliasSymbol, model.symbol]) {
      const declared = this.declaredBy(symbol);
      if (declared && this.models.idOf(declared) === this.models.idOf(model)) yield this.typeWriter.symbol(symbol!);
    }
  }

  /** `Order["lines"][number]`, for the steps `lines` and `0`. */
  partOf(whole: TypeText, model: TS.Type, steps: Step[]): TypeText {
    let { text } = whole;
    for (const [i, { key }] of steps.entries()) {
      const isName = typeof key === "string" || (isDynamic(key) && key.kind === "string");
      const index = typeof key === "string" ? this.typeWriter.string(key) : isName ? "string" : "number";
      text = `${text.startsWith("typeof ") ? `(${text})` : text}[${index}]`;
      const types = memberTypes(this.compiler, model, steps.slice(0, i + 1));
      if (!types || types.some(type => type !== type.getNonNullableType())) text = `NonNullable<${text}>`;
    }
    // An index into a union works only if every arm has the key.
    const isGuess = steps.some((_, i) =>
      memberTypes(this.compiler, model, steps.slice(0, i))?.some(type => type.getNonNullableType().isUnion()),
    );
    return { ...whole, text, isGuess: whole.isGuess || isGuess };
  }

  *namesOf(model: TS.Type, ingredients: FormIngredients, found: ResolvedSite): Generator<MaybeText> {
    const { compiler, typeWriter } = this;
    const { checker } = compiler;
    const number = this.models.idOf(model);
    const isModel = (type: TS.Type | undefined): boolean => type !== undefined && this.models.idOf(type) === number;
    const declaresModel = (symbol: TS.Symbol | undefined): symbol is TS.Symbol => isModel(this.declaredBy(symbol));

    // The name that the form is given comes before another for the same type.
    const written = this.typeArguments.filter(node => isModel(checker.getTypeFromTypeNode(node)));
    for (const node of written) if (/^\w+$/.test(node.getText())) yield typeWriter.type(node);
    const own = [model.aliasSymbol, model.symbol].filter(declaresModel);
    const names = this.typeNames.filter(name => declaresModel(symbolOf(compiler, name)));
    for (const name of names) if (own.includes(symbolOf(compiler, name)!)) yield typeWriter.name(name);
    for (const name of names) yield typeWriter.name(name);
    for (const node of written) yield typeWriter.type(node);
    yield* this.ownNamesOf(model);

    const writables = [...this.writableTypes(ingredients, model)];
    for (const home of new Set(writables.map(({ declaration }) => declaration.getSourceFile()))) {
      const module = isOwnFile(home) ? checker.getSymbolAtLocation(home) : undefined;
      for (const symbol of module ? checker.getExportsOfModule(module) : []) {
        if (declaresModel(symbol)) yield typeWriter.symbol(symbol);
      }
    }
    const sides = found.schema ? (["output", "input"] as const) : (["input", "output"] as const);
    // The schema that the form is made from comes before one that only declares the members.
    const given = [...this.writableTypes(ingredients, undefined)].filter(({ type }) => this.sideOf(type, "input"));
    for (const side of sides) {
      for (const writable of given.length > 0 ? given : writables)
        if (isModel(this.sideOf(writable.type, side)?.model)) yield this.ofSchema(writable, side);
    }
    for (const { type, write } of writables) if (isModel(type)) yield write();
    for (const { type, write } of writables) {
      if (this.forms.modelIdOf(type) === number) yield this.ofForm(write(), this.forms.showsItsValues(type));
    }
  }

  /** Variables at the site. */
  *namesFromWitnesses(found: ResolvedSite): Generator<MaybeText> {
    const witnesses = [...this.forms.witnessesAt(found)].toSorted((a, b) => Number(b.isForm) - Number(a.isForm));
    for (const witness of witnesses) {
      const { root, isForm, isConfirmed } = witness;
      const query = root && { text: `typeof ${witness.text}`, uses: [root], imports: [], isGuess: !isConfirmed };
      yield isForm ? this.ofForm(query, isConfirmed) : query;
    }
  }

  private *writableTypes(
    { values, types, labels }: FormIngredients,
    model: TS.Type | undefined,
  ): Generator<WritableType> {
    const { ts, checker } = this.compiler;
    const members = new Set([...labels, ...LIBRARIES.flatMap(({ form }) => form?.initialValuesOption ?? [])]);
    const whole = [
      ...types.map(node => this.ofAnnotation(node)),
      ...[...values, ...(model ? this.declarersOf(model) : [])].flatMap(name => [...this.ofValue(name)]),
    ];
    for (const writable of whole) {
      yield writable;
      for (const member of writable.type.flags & ts.TypeFlags.StructuredType ? members : []) {
        const property = writable.type.getProperty(member);
        if (!property) continue;
        const { type: annotation } = (property.valueDeclaration ?? {}) as { type?: TS.TypeNode };
        if (annotation && isOwnFile(annotation.getSourceFile())) yield* this.argumentsOf(annotation);
        yield derived(writable, checker.getTypeOfSymbol(property), text =>
          text.startsWith("typeof ") ? `${text}.${member}` : `${text}[${this.typeWriter.string(member)}]`,
        );
      }
    }
  }

  private ofAnnotation(node: TS.TypeNode): WritableType {
    const type = this.compiler.checker.getTypeFromTypeNode(node);
    const declaration = (type.aliasSymbol ?? type.symbol)?.declarations?.[0] ?? node;
    return { type, declaration, write: () => this.typeWriter.type(node) };
  }

  private argumentsOf(node: TS.TypeNode): WritableType[] {
    return ((node as TS.TypeReferenceNode).typeArguments ?? []).map(argument => this.ofAnnotation(argument));
  }

  /** A value, and what it returns. */
  private *ofValue(name: TS.Identifier): Generator<WritableType> {
    const { ts, checker } = this.compiler;
    const target = behindImports(this.compiler, variableOf(this.compiler, name));
    const declaration = target?.valueDeclaration;
    if (!declaration || !isOwnFile(declaration.getSourceFile())) return;
    if (ts.isVariableDeclaration(declaration) && declaration.type) yield this.ofAnnotation(declaration.type);
    const type = checker.getTypeOfSymbol(target);
    const write = (): MaybeText => {
      const written = this.typeWriter.name(name);
      // A query of a union gives the arm that it is narrowed to.
      return written && { ...embed(written, `typeof ${written.text}`), isGuess: type.isUnion() };
    };
    const writable = { type, declaration, write };
    yield writable;
    const [signature, overload] = type.getCallSignatures();
    if (signature && !overload && !signature.typeParameters) {
      yield derived(writable, signature.getReturnType(), text => `ReturnType<${text}>`);
    }
  }

  /** The constants and functions in which the model's first and last members are declared. */
  private declarersOf(model: TS.Type): TS.Identifier[] {
    const { ts } = this.compiler;
    const members = armsOf(model).flatMap(arm => arm.getProperties());
    return [members.at(-1), members[0]].flatMap(member => {
      const witness = ts.findAncestor(
        member?.declarations?.[0],
        node => ts.isVariableDeclaration(node) || ts.isFunctionDeclaration(node),
      );
      return witness?.name && ts.isIdentifier(witness.name) ? witness.name : [];
    });
  }

  private declaredBy(symbol: TS.Symbol | undefined): TS.Type | undefined {
    const { ts, checker } = this.compiler;
    const { TypeAlias, Interface, Class } = ts.SymbolFlags;
    if (!symbol || !(symbol.flags & (TypeAlias | Interface | Class))) return undefined;
    const isGeneric = symbol.declarations?.some(it => (it as TS.InterfaceDeclaration).typeParameters);
    return isGeneric ? undefined : checker.getDeclaredTypeOfSymbol(symbol);
  }

  private sideOf(schema: TS.Type, side: Side): LibraryModel | undefined {
    return firstOf(LIBRARIES, library => {
      const model = sideOfSchema(this.compiler, library, schema, side);
      return model && { library, model };
    });
  }

  private ofSchema({ type, declaration, write }: WritableType, side: Side): MaybeText {
    const facts = this.sideOf(type, side)!.library.schemaTypes!;
    const namespace = this.typeWriter.namespace(facts, declaration.getSourceFile());
    const schema = namespace && write();
    return schema && embed(schema, `${namespace.text}.${facts.sides[side].typeName}<${schema.text}>`, namespace);
  }

  private ofForm(form: MaybeText, isWhole: boolean): MaybeText {
    const modelOf = form && this.typeWriter.modelOf();
    return modelOf && embed({ ...form, isGuess: !isWhole }, `${modelOf.text}<${form.text}>`, modelOf);
  }
}

function derived({ declaration, write }: WritableType, type: TS.Type, spell: (text: string) => string): WritableType {
  return {
    type,
    declaration,
    write() {
      const inner = write();
      return inner && embed(inner, spell(inner.text));
    },
  };
}
