import type TS from "typescript";
import type { Compiler } from "../../compiler";
import { typeArgument } from "../../internals";
import { type Key, keyOfProperty, keysOfValue } from "../flow/keys";
import { referencesTo } from "../flow/references";
import { traceBack, typeOfTraced } from "../flow/trace";
import { valuesOf } from "../flow/values";
import { Refusal } from "../reasons";
import {
  calleeName,
  calleeOf,
  type CallLike,
  givenValueOf,
  isIntrinsic,
  parameterAt,
  propertiesAt,
  signaturesOf,
} from "../syntax/calls";
import { wholeValue, writtenKeyOf, writtenNameOf } from "../syntax/expressions";
import type { Slot } from "../syntax/slot";
import type { Claim, Library, ValidatorPath } from "./library";
import { exportedAs, isDeclaredBy, modelOfForm, modelOfOwner } from "./queries";

const VALUES = ["Values"];
/** These find their form through React's context, so their types know no model. */
const CONTEXT_READERS = new Set(["Field", "FastField", "FieldArray", "ErrorMessage", "useField"]);
const PARAMETERS = new Set(["name", "field", "nameOrOptions", "props", "fieldOrEvent"]);

export const formik: Library = {
  packages: ["formik"],
  style: "dot",
  form: {
    method: "setFieldValue",
    typeParameters: VALUES,
    witnessMembers: ["setFormikState", "setValues"],
    valuesAt: ["values"],
    initialValuesOption: "initialValues",
    validatorOptions: ["validationSchema", "validate"],
    valueHandlers: ["onSubmit", "validate"],
    isPassedBesideName: true,
    pathMembers: [
      "setFieldValue",
      "setFieldError",
      "setFieldTouched",
      "getFieldProps",
      "getFieldMeta",
      "getFieldHelpers",
    ],
  },
  context: {
    providers: ["Formik", "FormikProvider", "withFormik"],
    formProps: ["value"],
    hook: "useFormikContext",
    injectsProps: true,
  },
  pathsInValidator: (compiler, validator, option) =>
    option === "validate" ? errorKeysIn(compiler, validator, []) : [],
  claimPath(compiler, slot): Claim | undefined {
    const { ts, checker } = compiler;
    const { call, index, names } = slot;
    if (index === 1 && names.length === 0) return claimOfLookup(compiler, call);
    if (index > 0 || (names.length > 0 && names.join() !== "name")) return undefined;
    if (isIntrinsic(ts, call)) return claimOfInput(compiler, slot);
    const callee = calleeOf(ts, call);
    if (CONTEXT_READERS.has(exportedAs(compiler, formik, callee) ?? "")) return {};
    if (ts.isJsxOpeningLikeElement(call)) return claimOfInput(compiler, slot);
    const signature = signaturesOf(checker.getTypeAtLocation(callee)).find(
      each => isDeclaredBy(formik, each.declaration) && PARAMETERS.has(parameterAt(ts, each, 0)?.name ?? ""),
    );
    if (!signature) return undefined;
    const model =
      typeArgument(compiler, signature.declaration, VALUES, [signature]) ?? modelOfOwner(compiler, formik, call);
    return { model: model ?? new Refusal("no-model", "the method is apart from its form") };
  },
};

/** `getIn(form.errors, path)`, or lodash's `get` in its place. Errors and touched fields have the shape of the values. */
function claimOfLookup(compiler: Compiler, call: CallLike): Claim | undefined {
  const { ts } = compiler;
  if (!ts.isCallExpression(call) || !/^(?:getIn|_?get)$/.test(calleeName(ts, call))) return undefined;
  const { node, keys } = traceBack(compiler, { node: call.arguments[0], keys: [] });
  if (!["values", "errors", "touched"].includes(keys.at(-1) ?? "")) return undefined;
  const form = { node, keys: keys.slice(0, -1) };
  const type = typeOfTraced(compiler, form);
  const model = type && modelOfForm(compiler, formik, type);
  return model && { model, form, doubt: keys.at(-1) === "errors" ? "an error may be filed under any key" : undefined };
}

/** `handleChange` and `handleBlur` read the path from the `name` of the event's element. */
function claimOfInput(compiler: Compiler, { call }: Slot): Claim | undefined {
  const { ts, checker } = compiler;
  const handler = (propertiesAt(ts, call, 0) ?? [])
    .flatMap(property => (/^on(Change|Blur)$/.test(writtenNameOf(property)) && givenValueOf(ts, property)) || [])
    .find(value => /^[\w$.?]*\bhandle(Change|Blur)$/.test(value.getText()));
  if (!handler) return undefined;
  const pattern: TS.Node | undefined = checker.getSymbolAtLocation(handler)?.valueDeclaration?.parent;
  const owner = ts.isPropertyAccessExpression(handler) ? handler.expression : pattern;
  const isOwned = owner && (ts.isExpression(owner) || ts.isObjectBindingPattern(owner));
  const model = isOwned && modelOfForm(compiler, formik, checker.getTypeAtLocation(owner));
  return model ? { model, form: { node: owner, keys: [] } } : undefined;
}

/** What `validate` returns has the shape of the values. Its keys are written in an object, or set as `errors.city = …`. */
function* errorKeysIn(
  compiler: Compiler,
  errors: TS.Node | undefined,
  parentKeys: Key[],
  seen = new Set<TS.Node>(),
): Generator<ValidatorPath> {
  const { ts } = compiler;
  for (const object of valuesOf(compiler, errors, seen).filter(ts.isObjectLiteralExpression)) {
    for (const property of object.properties) {
      const node = writtenKeyOf(ts, property);
      if (node) yield errorKey(node, parentKeys);
      const keys = property.name ? [...parentKeys, keyOfProperty(compiler, property.name)] : parentKeys;
      yield* errorKeysIn(compiler, givenValueOf(ts, property), keys, seen);
    }
    const variable = wholeValue(ts, object).parent;
    if (!ts.isVariableDeclaration(variable) || !ts.isIdentifier(variable.name)) continue;
    for (let use of referencesTo(compiler, variable.name) as TS.Node[]) {
      const keys = [...parentKeys];
      for (; ; use = use.parent) {
        const access = use.parent;
        if (
          !(ts.isPropertyAccessExpression(access) || ts.isElementAccessExpression(access)) ||
          access.expression !== use
        )
          break;
        // A method, as in `errors.rows.push(…)`.
        if (ts.isCallExpression(access.parent) && access.parent.expression === access) break;
        const node = ts.isPropertyAccessExpression(access) ? (access.name as TS.Identifier) : access.argumentExpression;
        const isName = ts.isPropertyAccessExpression(access) || ts.isStringLiteralLike(node);
        if (isName) yield errorKey(node, [...keys]);
        keys.push(isName ? (node as TS.Identifier).text : keysOfValue(compiler, node)[0]);
      }
      const { parent } = use;
      if (ts.isBinaryExpression(parent) && parent.left === use) yield* errorKeysIn(compiler, parent.right, keys, seen);
    }
  }
}

/** Any key blocks a submission, so an app may make one up for an error that belongs to no field. */
function errorKey(node: TS.Expression, parentKeys: Key[]): ValidatorPath {
  const isGeneral = /^\W?(?:_\w*|errors?|form|general|global|message|root|server|submit)(?:Error)?\W?$/.test(
    node.getText(),
  );
  return { node, parentKeys, isOneKey: true, doubt: isGeneral ? "it may stand for the form as a whole" : undefined };
}
