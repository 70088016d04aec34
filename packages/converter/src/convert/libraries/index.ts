import { formik } from "./formik";
import type { Library } from "./library";
import { mantine } from "./mantine";
import { reactHookForm } from "./react-hook-form";
import { tanStackForm } from "./tanstack-form";
import { zod } from "./zod";

export const LIBRARIES: readonly Library[] = [reactHookForm, tanStackForm, mantine, formik, zod];
