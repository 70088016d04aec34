import type TS from "typescript";
import { armsOf, type Compiler, descendants, isOwn, packageOf, symbolOf } from "../../compiler";
import { declares } from "../libraries/library";
import { zod } from "../libraries/zod";
import type { Typed } from "../paths/resolve";
import { calleeOf } from "../syntax/calls";
import { moduleOf } from "../syntax/imports";
import { type Forms, textOf } from "./forms";
import type { Models } from "./identity";
import type { Origin } from "./ingredients";
import { around, type Vocabulary, type Written } from "./type-text";

/** A type that can perhaps be written. That is found out last, as it may take a search of the project. */
interface Handle {
  type: TS.Type;
  declaration: TS.Node;
  write(): Written | undefined;
}

type Maybe = Written | undefined;

/** The ways to write a model that cost nothing at run time, in the order that a person would think of them. */
export class Candidates {
  private readonly typeNames: TS.Identifier[] = [];
  private readonly typeArguments: TS.TypeNode[] = [];

  constructor(
    private readonly compiler: Compiler,
    private readonly models: Models,
    private readonly forms: Forms,
    private readonly vocabulary: Vocabulary,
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

  /** What else describes a form's values: the input of its schema, and then the parameter of its `onSubmit`. */
  *descriptions(origin: Origin): Generator<TS.Type> {
    const { ts, checker } = this.compiler;
    for (const { type } of this.handles(origin, undefined)) {
      const input = this.sideOf(type, "_input");
      if (input) yield input;
    }
    const [handler] = origin.onSubmit ? checker.getTypeAtLocation(origin.onSubmit).getCallSignatures() : [];
    const parameter = handler?.parameters[0]?.valueDeclaration;
    if (parameter && ts.isParameter(parameter) && parameter.type) yield checker.getTypeFromTypeNode(parameter.type);
  }

  *of(model: TS.Type, origin: Origin, found: Typed): Generator<Maybe> {
    const { compiler, vocabulary } = this;
    const { checker } = compiler;
    const number = this.models.numberOf(model);
    const isModel = (type: TS.Type | undefined): boolean => type !== undefined && this.models.numberOf(type) === number;
    const declaresModel = (symbol: TS.Symbol | undefined): symbol is TS.Symbol => isModel(this.declaredBy(symbol));

    // The name that the form is given comes before another for the same type.
    const written = this.typeArguments.filter(node => isModel(checker.getTypeFromTypeNode(node)));
    for (const node of written) if (/^\w+$/.test(node.getText())) yield vocabulary.type(node);
    const own = [model.aliasSymbol, model.symbol].filter(declaresModel);
    const names = this.typeNames.filter(name => declaresModel(symbolOf(compiler, name)));
    for (const name of names) if (own.includes(symbolOf(compiler, name)!)) yield vocabulary.name(name);
    for (const name of names) yield vocabulary.name(name);
    for (const node of written) yield vocabulary.type(node);
    for (const symbol of own) yield vocabulary.symbol(symbol);

    const handles = [...this.handles(origin, model)];
    for (const home of new Set(handles.map(({ declaration }) => declaration.getSourceFile()))) {
      const module = isOwn(home) ? checker.getSymbolAtLocation(home) : undefined;
      for (const symbol of module ? checker.getExportsOfModule(module) : []) {
        if (declaresModel(symbol)) yield vocabulary.symbol(symbol);
      }
    }
    const sides = found.isSchemaPath ? (["_output"] as const) : (["_input", "_output"] as const);
    // The schema that the form is made from comes before one that only declares the members.
    const given = [...this.handles(origin, undefined)].filter(({ type }) => this.sideOf(type, "_input"));
    for (const side of sides) {
      for (const handle of given.length > 0 ? given : handles)
        if (isModel(this.sideOf(handle.type, side))) yield this.ofSchema(handle, side);
    }
    for (const { type, write } of handles) if (isModel(type)) yield write();
    for (const { type, write } of handles) {
      if (this.forms.modelOf(type) === number) yield this.ofForm(write(), this.forms.isWhole(type));
    }
  }

  /** Variables at the site. */
  *around(found: Typed): Generator<Maybe> {
    const holders = [...this.forms.holdersAt(found)].toSorted((a, b) => Number(b.isForm) - Number(a.isForm));
    for (const holder of holders) {
      const { root, isForm, isConfirmed } = holder;
      const query = root && { text: `typeof ${textOf(holder)}`, uses: [root], imports: [], isGuess: !isConfirmed };
      yield isForm ? this.ofForm(query, isConfirmed) : query;
    }
  }

  /** For a method that was taken out of a form which nothing else shows: `typeof watch extends UseFormWatch<…>`. */
  ofMethod({ call, library, model, node }: Typed): Maybe {
    const { ts, checker } = this.compiler;
    const method = call && calleeOf(ts, call);
    if (!method || !ts.isIdentifier(method)) return undefined;
    const { aliasSymbol: alias, aliasTypeArguments: given = [] } = checker.getTypeAtLocation(method);
    const declaration = alias?.declarations?.[0];
    if (!alias || given.length !== 1 || given[0] !== model || !declares(library, declaration)) return undefined;
    const from = packageOf(declaration)!;
    const isImported = node.getSourceFile().statements.some(it => ts.isImportDeclaration(it) && moduleOf(it) === from);
    const type = isImported ? this.vocabulary.fromPackage(alias.name, from, false) : undefined;
    const values = this.vocabulary.unused("Values");
    const text = `typeof ${method.text} extends ${type?.text}<infer ${values}> ? ${values} : never`;
    return type && around({ text, uses: [method], imports: [], isGuess: true }, text, type);
  }

  private *handles({ values, types, labels }: Origin, model: TS.Type | undefined): Generator<Handle> {
    const { ts, checker } = this.compiler;
    const members = new Set([...labels, "defaultValues", "initialValues"]);
    const whole = [
      ...types.map(node => this.ofAnnotation(node)),
      ...[...values, ...(model ? this.declaring(model) : [])].flatMap(name => [...this.ofValue(name)]),
    ];
    for (const handle of whole) {
      yield handle;
      for (const member of handle.type.flags & ts.TypeFlags.StructuredType ? members : []) {
        const property = handle.type.getProperty(member);
        if (!property) continue;
        const { type: annotation } = (property.valueDeclaration ?? {}) as { type?: TS.TypeNode };
        if (annotation && isOwn(annotation.getSourceFile())) yield* this.argumentsOf(annotation);
        yield derived(handle, checker.getTypeOfSymbol(property), text =>
          text.startsWith("typeof ") ? `${text}.${member}` : `${text}[${this.vocabulary.string(member)}]`,
        );
      }
    }
  }

  private ofAnnotation(node: TS.TypeNode): Handle {
    const type = this.compiler.checker.getTypeFromTypeNode(node);
    const declaration = (type.aliasSymbol ?? type.symbol)?.declarations?.[0] ?? node;
    return { type, declaration, write: () => this.vocabulary.type(node) };
  }

  private argumentsOf(node: TS.TypeNode): Handle[] {
    return ((node as TS.TypeReferenceNode).typeArguments ?? []).map(argument => this.ofAnnotation(argument));
  }

  /** A value, and what it returns. */
  private *ofValue(name: TS.Identifier): Generator<Handle> {
    const { ts, checker } = this.compiler;
    const symbol = ts.isShorthandPropertyAssignment(name.parent)
      ? checker.getShorthandAssignmentValueSymbol(name.parent)
      : checker.getSymbolAtLocation(name);
    const target = symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    const declaration = target?.valueDeclaration;
    if (!declaration || !isOwn(declaration.getSourceFile())) return;
    if (ts.isVariableDeclaration(declaration) && declaration.type) yield this.ofAnnotation(declaration.type);
    const type = checker.getTypeOfSymbol(target);
    const write = (): Maybe => {
      const written = this.vocabulary.name(name);
      // A query of a union gives the arm that it is narrowed to.
      return written && { ...around(written, `typeof ${written.text}`), isGuess: type.isUnion() };
    };
    const handle = { type, declaration, write };
    yield handle;
    const [signature, overload] = type.getCallSignatures();
    if (signature && !overload && !signature.typeParameters) {
      yield derived(handle, signature.getReturnType(), text => `ReturnType<${text}>`);
    }
  }

  /** The constants and functions in which the model's first and last members are declared. */
  private declaring(model: TS.Type): TS.Identifier[] {
    const { ts } = this.compiler;
    const members = armsOf(model).flatMap(arm => arm.getProperties());
    return [members.at(-1), members[0]].flatMap(member => {
      const holder = ts.findAncestor(
        member?.declarations?.[0],
        node => ts.isVariableDeclaration(node) || ts.isFunctionDeclaration(node),
      );
      return holder?.name && ts.isIdentifier(holder.name) ? holder.name : [];
    });
  }

  private declaredBy(symbol: TS.Symbol | undefined): TS.Type | undefined {
    const { ts, checker } = this.compiler;
    const { TypeAlias, Interface, Class } = ts.SymbolFlags;
    if (!symbol || !(symbol.flags & (TypeAlias | Interface | Class))) return undefined;
    const isGeneric = symbol.declarations?.some(it => (it as TS.InterfaceDeclaration).typeParameters);
    return isGeneric ? undefined : checker.getDeclaredTypeOfSymbol(symbol);
  }

  private sideOf(schema: TS.Type, side: "_input" | "_output"): TS.Type | undefined {
    const property = schema.getProperty(side);
    return property && declares(zod, property.declarations?.[0])
      ? this.compiler.checker.getTypeOfSymbol(property)
      : undefined;
  }

  private ofSchema({ declaration, write }: Handle, side: "_input" | "_output"): Maybe {
    const z = this.vocabulary.zod(declaration.getSourceFile());
    const schema = z && write();
    return schema && around(schema, `${z.text}.${side === "_input" ? "input" : "infer"}<${schema.text}>`, z);
  }

  private ofForm(form: Maybe, isWhole: boolean): Maybe {
    const modelOf = form && this.vocabulary.modelOf();
    return modelOf && around({ ...form, isGuess: !isWhole }, `${modelOf.text}<${form.text}>`, modelOf);
  }
}

function derived({ declaration, write }: Handle, type: TS.Type, spell: (text: string) => string): Handle {
  return {
    type,
    declaration,
    write() {
      const inner = write();
      return inner && around(inner, spell(inner.text));
    },
  };
}
