// The real get and set of each library, behind one shape: `set` gives the model as it is afterwards.
import * as tanstack from "@tanstack/react-form";
import * as finalFormExports from "final-form";
import * as formikExports from "formik";
import jsonpointerExports from "jsonpointer";
import _ from "lodash";
import * as hookForm from "react-hook-form";

const inPlace = set => (model, path, value) => {
  set(model, path, value);
  return model;
};

const reactHookForm = { name: "React Hook Form", get: hookForm.get, set: inPlace(hookForm.set) };
const tanstackForm = { name: "TanStack Form", get: tanstack.getBy, set: tanstack.setBy };
const formik = { name: "Formik", get: formikExports.getIn, set: formikExports.setIn };
const finalForm = { name: "Final Form", get: finalFormExports.getIn, set: finalFormExports.setIn };
const lodash = { name: "lodash", get: _.get, set: _.set };
export const jsonpointer = { name: "jsonpointer", get: jsonpointerExports.get, set: inPlace(jsonpointerExports.set) };

/** The libraries that each style of string is meant for. */
export const readersOf = {
  pathof: [reactHookForm],
  "pathof.bracket": [tanstackForm, formik, finalForm, lodash],
  "pathof.quoted": [formik, finalForm, lodash],
  "pathof.pointer": [jsonpointer],
};
