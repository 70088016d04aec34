// How each validator names the place of an error. Each is given a model whose one string should have been a number.
import { standardSchemaValidators } from "@tanstack/react-form";
import Ajv from "ajv";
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

function schemaFor(value) {
  if (typeof value !== "object") return z.number();
  const member = schemaFor(Object.values(value)[0]);
  return Array.isArray(value) ? z.array(member) : z.record(z.string(), member);
}
