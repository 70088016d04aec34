// The real get and set of each library, behind one shape: `set` gives the model as it is afterwards.
import { createRequire } from "node:module";
import * as conformExports from "@conform-to/react";
import * as mantineExports from "@mantine/form";
import * as tanstack from "@tanstack/react-form";
import { tableFeatures, useTable } from "@tanstack/react-table";
import * as finalFormExports from "final-form";
import * as formikExports from "formik";
import jsonpointerExports from "jsonpointer";
import _ from "lodash";
import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import * as hookForm from "react-hook-form";
import * as yupExports from "yup";

// The form alone loads in a fraction of the time that all of Ant Design takes.
const AntForm = createRequire(import.meta.url)("antd/lib/form").default;

const inPlace = set => (model, path, value) => {
  set(model, path, value);
  return model;
};

/** Renders a component that calls the hook, and gives what the hook returned. */
function resultOf(useHook) {
  const results = [];
  function Component() {
    results.push(useHook());
    return null;
  }
  renderToStaticMarkup(createElement(Component));
  return results[0];
}

export const reactHookForm = { name: "React Hook Form", get: hookForm.get, set: inPlace(hookForm.set) };
export const tanstackForm = { name: "TanStack Form", get: tanstack.getBy, set: tanstack.setBy };
const formik = { name: "Formik", get: formikExports.getIn, set: formikExports.setIn };
const finalForm = { name: "Final Form", get: finalFormExports.getIn, set: finalFormExports.setIn };
const lodash = { name: "lodash", get: _.get, set: _.set };
export const jsonpointer = { name: "jsonpointer", get: jsonpointerExports.get, set: inPlace(jsonpointerExports.set) };

const mantineFormOf = initialValues => resultOf(() => mantineExports.useForm({ initialValues }));
export const mantine = {
  name: "Mantine",
  get: (model, path) => mantineFormOf(model).getInputProps(path).value,
  set(model, path, value) {
    const form = mantineFormOf(model);
    form.setFieldValue(path, value);
    return form.getValues();
  },
  // It sets nothing under a missing parent, whatever the path.
  create: null,
};

function antFormOf(values) {
  const [form] = resultOf(() => AntForm.useForm());
  form.setFieldsValue(values);
  return form;
}
export const antDesign = {
  name: "Ant Design",
  get: (model, path) => antFormOf(model).getFieldValue(path),
  set(model, path, value) {
    const form = antFormOf(model);
    form.setFieldValue(path, value);
    return form.getFieldsValue(true);
  },
};

/** It keeps no model: the names of the inputs alone give a submission its shape. */
export const conform = {
  name: "Conform",
  create(path, value) {
    const inputs = new URLSearchParams([[path, value]]);
    return conformExports.parse(inputs, { resolve: payload => ({ value: payload }) }).value;
  },
};

const features = tableFeatures({});
export const tableOf = (data, columns) => resultOf(() => useTable({ features, data, columns }));
export const tanstackTable = {
  name: "TanStack Table",
  get: (model, accessorKey) =>
    tableOf([model], [{ id: "only", accessorKey }])
      .getRowModel()
      .rows[0].getValue("only"),
};

/** `reach` gives a schema, so each schema carries the value that it stands for. */
function yupSchemaOf(value) {
  if (typeof value !== "object") return yupExports.mixed().meta({ value });
  const schema = Array.isArray(value)
    ? yupExports.tuple(value.map(yupSchemaOf))
    : yupExports.object(_.mapValues(value, yupSchemaOf));
  return schema.meta({ value });
}
export const yup = { name: "yup", get: (model, path) => yupExports.reach(yupSchemaOf(model), path).meta().value };

/** The libraries that each style is meant for. */
export const readersOf = {
  pathof: [reactHookForm, mantine, tanstackTable],
  "pathof.bracket": [tanstackForm, formik, finalForm, lodash, conform, yup],
  "pathof.quoted": [formik, finalForm, lodash],
  "pathof.pointer": [jsonpointer],
  "pathof.keys": [antDesign],
};
