// What the converter can be told of a library. Each library is one file of these facts, listed in index.ts.
import type TS from "typescript";
import type { Compiler } from "../../compiler";
import type { Key } from "../flow/keys";
import type { TracedValue } from "../flow/trace";
import type { Refusal } from "../reasons";
import type { Slot } from "../syntax/slot";

export type Style = "dot" | "bracket" | "keys";

export interface Library {
  /** The packages that declare its types. */
  packages: string[];
  /** The style for a path that has no index to tell by. With "keys", it takes no path as a string. */
  style: Style;
  /** Set if a path may be an array of keys, as in `["lines", 0]`. */
  takesKeyArrays?: boolean;
  /** Set if its paths stand in schemas, which a server or a script may load without a transform. */
  isValidator?: boolean;
  /** Its types for a path, whose first type argument is the model. */
  pathTypes?: string[];
  /** Set if those types take any string too. */
  takesAnyString?: boolean;
  /** Keys that mean something to the library itself, where the model has no such member. */
  reservedKeys?: string[];
  form?: FormFacts;
  context?: ContextFacts;
  schemaTypes?: SchemaTypeFacts;
  /** For a package that most files import: whether a file's text may hold its paths. Other files are not searched. */
  mayHavePaths?(text: string): boolean;
  /** Says whether a slot that is not typed as a path takes one. It is asked about most strings, so rule out cheaply. */
  claimPath?(compiler: Compiler, slot: Slot): Claim | undefined;
  /** The same, for an object whose keys may be paths. */
  claimKeys?(compiler: Compiler, slot: Slot): Claim | undefined;
  /** For a validator: the claim on a path that a helper files in this context. The context is then the claim's `form`. */
  claimOfContext?(compiler: Compiler, context: TracedValue): Claim;
  /** The paths in what a form is given under one of its `validatorOptions`, if that is this library's. */
  pathsInValidator?(compiler: Compiler, validator: TS.Node, option: string): Iterable<ValidatorPath>;
}

/** How to know the library's form object. */
export interface FormFacts {
  /** A method whose declaration has the model as a type parameter, and the names of that parameter. */
  method: string;
  typeParameters: string[];
  /** The other members without which the macro does not take it as a witness. */
  witnessMembers: string[];
  /** The members that lead to its values, as in `["getValues", RESULT]`. */
  valuesAt: string[];
  /** The methods and components that take a path. Their names give away a form whose type is `any`. */
  pathMembers: string[];
  /** Those of them that other objects have too, such as `setValue`. They count only on a variable named like a form. */
  commonMembers?: string[];
  /** What such a variable's name holds, if it may be other than "form". */
  usualName?: RegExp;
  /** The option that gives a field its form. */
  formOption?: string;
  /** The option that gives a form its first values. */
  initialValuesOption: string;
  /** The options that take a schema or a function that validates. `name.*` stands for each member of an option. */
  validatorOptions?: string[];
  /** The options that are functions of the form's values. */
  valueHandlers?: string[];
  /** Set if components of other packages commonly take the form as a prop, beside a `name` that is a path. */
  isPassedBesideName?: boolean;
}

/** How a field that is given no form finds one. */
export interface ContextFacts {
  /** The components and decorators that give a form to what they render. */
  providers: string[];
  /** The props in which a provider may be given that form. An empty name stands for a spread. */
  formProps: string[];
  /** The component that puts its own path before those of the fields in it, and the prop that has that path. */
  nesting?: { component: string; prop: string };
  /** Gives the nearest provider's form. */
  hook: string;
  /** Set if a provider also hands its form to a component as its props. */
  injectsProps?: boolean;
}

/** What goes into a schema, or what comes out. */
export type Side = "input" | "output";

/** How to name a model after its schema, as in `z.input<typeof schema>`. */
export interface SchemaTypeFacts {
  /** The namespace that has the types, and the modules that export it. */
  namespace: string;
  modules: RegExp;
  /** For each side, the type in that namespace which gives it, and the schema's own member that has it. */
  sides: Record<Side, { typeName: string; member: string }>;
}

/** A library's word that a slot takes a path. */
export interface Claim {
  /** Set if a string there is one key, even if it holds a dot. */
  isOneKey?: boolean;
  /** Set if an array there is a list of paths. With `takesKeyArrays` it would otherwise be one path. */
  isList?: boolean;
  /** Set if the path goes on from that of the `nesting` component that it is in. */
  isNested?: boolean;
  /** The keys that lead from the model to where the path starts. */
  parentKeys?: Key[];
  /** Undefined if the library will take it from the context. */
  model?: TS.Type | Refusal;
  /** Why a path that the model lacks need not be a mistake. */
  doubt?: string;
  /** The types to try for a path that the model lacks. */
  otherModels?(): TS.Type[];
  /** The form, where it is neither the method's owner nor the `formOption`. */
  form?: TracedValue;
  /** The schema that is refined, without its refinements. */
  schema?: TS.Expression;
  /** Set if the model's type depends on the expression that holds the site, so that any other name is circular. */
  circular?: Refusal;
  /** For a site inside a constant's value: the ways from that constant to the model's keys, best first. */
  ownChains?: OwnChain[];
}

/** As in `schema.shape`: a constant, its members, and then the keys that lead to the model. */
export interface OwnChain {
  constant: TS.Identifier;
  members: string[];
  parentKeys: Key[];
}

export interface ValidatorPath extends Pick<Claim, "isOneKey" | "parentKeys" | "doubt"> {
  /** A string, the name of a property, or the name after a dot, as in `errors.city`. */
  node: TS.Expression;
}
