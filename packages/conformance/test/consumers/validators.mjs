// How each validator names the place of an error. Each is given a model whose one string should have been a number.
import { parseWithZod } from "@conform-to/zod/v4";
import { standardSchemaValidators } from "@tanstack/react-form";
import Ajv from "ajv";
import _ from "lodash";
import * as yup from "yup";
import { z } from "zod";

const validate = new Ajv({ allowUnionTypes: true }).compile({
  type: ["object", "array", "number"],
  additionalProperties: { $ref: "#" },
  items: { $ref: "#" },
});

export function ajvPath(model) {
  validate(model);
  return validate.errors[0].instancePath;
}

export function zodPath(model) {
  return schemaFor(model).safeParse(model).error.issues[0].path;
}

/** The name of the field to which TanStack Form hands a schema's error. */
export function tanstackErrorName(model) {
  const { fields } = standardSchemaValidators.validate({ value: model, validationSource: "form" }, schemaFor(model));
  return Object.keys(fields)[0];
}

/** The name of the field to which Conform hands a schema's error, when the input with this name holds the string. */
export function conformErrorName(model, name) {
  const { error } = parseWithZod(new URLSearchParams([[name, "held"]]), { schema: schemaFor(model) }).reply();
  return Object.keys(error).at(-1);
}

export function yupPath(model) {
  try {
    return yupSchemaFor(model).validateSync(model);
  } catch (error) {
    return error.path;
  }
}

function yupSchemaFor(value) {
  if (typeof value !== "object") return yup.number();
  return Array.isArray(value) ? yup.tuple(value.map(yupSchemaFor)) : yup.object(_.mapValues(value, yupSchemaFor));
}

function schemaFor(value) {
  if (typeof value !== "object") return z.number();
  const member = schemaFor(Object.values(value)[0]);
  return Array.isArray(value) ? z.array(member) : z.record(z.string(), member);
}
