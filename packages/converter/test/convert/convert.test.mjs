import antDesign from "./cases/ant-design.mjs";
import declaredKeys from "./cases/declared-keys.mjs";
import formik from "./cases/formik.mjs";
import hookForm from "./cases/react-hook-form.mjs";
import layout from "./cases/layout.mjs";
import mantine from "./cases/mantine.mjs";
import models from "./cases/models.mjs";
import plainStrings from "./cases/plain-strings.mjs";
import prefixes from "./cases/prefixes.mjs";
import proof from "./cases/proof.mjs";
import tanStackForm from "./cases/tanstack-form.mjs";
import yup from "./cases/yup.mjs";
import zod from "./cases/zod.mjs";
import { describeConversions } from "./suite.mjs";

describeConversions(
  {
    "React Hook Form": hookForm,
    "TanStack Form": tanStackForm,
    Formik: formik,
    Mantine: mantine,
    "Ant Design": antDesign,
    zod,
    yup,
    "plain strings": plainStrings,
    prefixes,
    "keys that have a declaration": declaredKeys,
    "giving the model": models,
    "the file's layout": layout,
    "edits that prove themselves": proof,
  },
  {},
  ["--schemas"],
);
