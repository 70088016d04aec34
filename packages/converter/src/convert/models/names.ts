// Step 3: chooses how to write each site's model.
import type TS from "typescript";
import { armsOf, type Compiler } from "../../compiler";
import { firstOf } from "../../first-of";
import type { Step } from "../paths/path";
import type { ResolvedSite } from "../paths/resolve";
import { calleeOf, type CallLike } from "../syntax/calls";
import { enclosingScopes } from "../syntax/scopes";
import type { NameCandidates } from "./candidates";
import type { Forms } from "./forms";
import { type Handed, typesHandedTo } from "./handed";
import type { ModelIds } from "./identity";
import { type FormIngredients, ingredientsOf } from "./ingredients";
import { memberTypes } from "./members";
import type { ModelName, TypeEdit } from "./model-name";
import { roomFor } from "./scope";
import type { TypeText, TypeWriter } from "./type-text";

/** A way to write a type. That type may be another than the model, if it is the one that a person would rename. */
interface Choice {
  written: TypeText | undefined;
  type: TS.Type;
  isSavedType?: boolean;
}

export class ModelNames {
  /** For each model, the name that a binding at the top of the file can have. */
  private readonly chosen = new Map<number, Choice>();
  private readonly typeArguments = new Map<CallLike, TypeEdit>();

  constructor(
    private readonly compiler: Compiler,
    private readonly models: ModelIds,
    private readonly forms: Forms,
    private readonly candidates: NameCandidates,
    private readonly typeWriter: TypeWriter,
  ) {}

  /** One that holds for the whole file if there is any, and otherwise one that holds at the site. */
  nameOf(site: ResolvedSite): ModelName | undefined {
    const { whole, model } = site;
    if (!whole) return this.nameOfWhole(site, []);
    const own = firstOf(this.candidates.ownNamesOf(model), written => this.nameAt(site, { written, type: model }, []));
    const name =
      own ?? this.nameOfWhole({ ...site, model: whole.model, steps: [...whole.steps, ...site.steps] }, whole.steps);
    return name && { ...name, words: [...(own?.words ?? []), ...wordsForPart(whole.steps)] };
  }

  /** With steps, it names the part of the model that they lead to. */
  private nameOfWhole(site: ResolvedSite, toPart: Step[]): ModelName | undefined {
    const model = this.models.idOf(site.model);
    const ingredients = ingredientsOf(this.compiler, this.forms, site);
    const named = ({ written, ...choice }: Choice): ModelName | undefined =>
      this.nameAt(
        site,
        { written: written && this.candidates.partOf(written, choice.type, toPart), ...choice },
        ingredients.labels,
      );
    let local: ModelName | undefined;
    for (const choice of this.choicesFor(site, ingredients)) {
      const name = named(choice);
      if (name?.scope === site.node.getSourceFile()) {
        if (!this.chosen.has(model)) this.chosen.set(model, choice);
        return name;
      }
      local ??= name;
    }
    if (local || site.circular) return local;
    return firstOf(this.candidates.namesFromWitnesses(site), written => named({ written, type: site.model }));
  }

  private *choicesFor(site: ResolvedSite, ingredients: FormIngredients): Generator<Choice> {
    const chosen = this.chosen.get(this.models.idOf(site.model));
    if (chosen && this.hasPath(chosen.type, site)) yield chosen;
    const file = site.node.getSourceFile();
    for (const { type, formCall, isSavedType } of this.typesToName(site, ingredients)) {
      for (const written of this.candidates.namesOf(type, ingredients, site)) {
        yield {
          written: written && formCall?.getSourceFile() === file ? this.asTypeArgument(written, formCall) : written,
          type,
          isSavedType,
        };
      }
      const inline = this.candidates.inlineTypeOf(type, file);
      if (inline) yield { written: this.typeWriter.alias(inline), type };
    }
  }

  /**
   * The model, and the types that declare its keys in its place:
   * - a type parameter's constraint, and the type that a `Pick`, an `Omit` or a `Partial` is made from;
   * - for a model that is inferred from first values, the form's schema, or the type that its values are handed to;
   * - for a schema that is cut in place, as by `.omit()`, the whole of it.
   */
  private *typesToName(site: ResolvedSite, ingredients: FormIngredients): Generator<Handed> {
    const { model } = site;
    const isCut = ["Pick", "Omit", "Partial"].includes(model.aliasSymbol?.name ?? "");
    const source = isCut ? model.aliasTypeArguments![0] : model.isTypeParameter() ? model.getConstraint() : undefined;
    if (source && this.hasPath(source, site)) yield { type: source };
    const member = this.firstMember(model, site);
    const isInferred = member && this.compiler.ts.isObjectLiteralExpression(member.parent) && !site.schema;
    const others = isInferred
      ? [...this.candidates.schemaInputs(ingredients).map(type => ({ type })), ...typesHandedTo(this.compiler, model)]
      : [];
    const fitting = others.filter(({ type }) => this.hasPath(type, site));
    const sharing = fitting.filter(({ type }) => this.firstMember(type, site) === member);
    if (sharing.length === 0) yield* fitting.slice(0, 1);
    yield { type: model };
    yield* sharing;
  }

  /** With the type as its argument, the form's first values are renamed along with it. */
  private asTypeArgument(written: TypeText, formCall: CallLike): TypeText {
    const { ts } = this.compiler;
    const { end } = calleeOf(ts, formCall);
    const maker = ts.findAncestor(formCall, ts.isFunctionLike) ?? formCall;
    const text = `<${written.text}>`;
    const edit = this.typeArguments.get(formCall) ?? {
      start: end,
      end,
      text,
      optionalIn: { start: maker.pos, end: maker.end },
    };
    this.typeArguments.set(formCall, edit);
    return edit.text === text ? { ...written, edit } : written;
  }

  private firstMember(type: TS.Type, { steps }: ResolvedSite): TS.Node | undefined {
    const { key } = steps[0];
    const members = armsOf(type).flatMap(arm => (typeof key === "string" && arm.getProperty(key)) || []);
    return (members[0] ?? type.getProperties()[0])?.declarations?.[0];
  }

  private hasPath(type: TS.Type, { model, steps }: ResolvedSite): boolean {
    return type === model || memberTypes(this.compiler, type, steps) !== undefined;
  }

  private nameAt(site: ResolvedSite, { written, type, isSavedType }: Choice, labels: string[]): ModelName | undefined {
    const { compiler } = this;
    const { ts } = compiler;
    const room = written && roomFor(compiler, written, site.node);
    if (!room) return undefined;
    const { text, imports, edit, word, isGuess } = written;
    // A model that is local to a function is that function's own form.
    const makers = [...enclosingScopes(ts, room.scope)].filter(ts.isFunctionLike).toReversed();
    const words = [word, ...labels, ...makers.map(maker => ts.getNameOfDeclaration(maker)?.getText())];
    const isConfirmed = !isGuess && memberTypes(compiler, type, site.steps) !== undefined;
    return { ...room, text, imports, edit, isSavedType, words: words.filter(each => each !== undefined), isConfirmed };
  }
}

/** `line` for `lines[i]`, and then with its parent's name in front. */
function wordsForPart(steps: Step[]): string[] {
  const names = steps.flatMap(({ key }, i) => {
    if (typeof key !== "string") return [];
    const isList = i + 1 < steps.length && typeof steps[i + 1].key !== "string";
    return isList ? key.replace(/ies$/, "y").replace(/(?<=ss|x|ch|sh)es$|(?<!s)s$/, "") : key;
  });
  return [...names.slice(-1), names.slice(-2).join("_"), `${names.at(-1) ?? "list"}_item`];
}
