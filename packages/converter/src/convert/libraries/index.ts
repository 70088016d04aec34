import type TS from "typescript";
import type { Compiler } from "../../compiler";
import { antDesign } from "./ant-design";
import { formik } from "./formik";
import type { Library } from "./library";
import { mantine } from "./mantine";
import { modelOfForm } from "./queries";
import { reactHookForm } from "./react-hook-form";
import { tanStackForm } from "./tanstack-form";
import { yup } from "./yup";
import { zod } from "./zod";

export const LIBRARIES: readonly Library[] = [reactHookForm, tanStackForm, mantine, formik, antDesign, zod, yup];

/** A model, and the library that reads paths into it. */
export interface LibraryModel {
  library: Library;
  model: TS.Type;
}

/** Of a form of any library. */
export function formOfType(compiler: Compiler, type: TS.Type | undefined): LibraryModel | undefined {
  for (const library of type ? LIBRARIES : []) {
    const model = modelOfForm(compiler, library, type!);
    if (model) return { library, model };
  }
  return undefined;
}
