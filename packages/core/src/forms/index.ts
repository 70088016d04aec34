import { defaultStyle } from "../styles/index";
import { Accessorof } from "./accessorof";
import { Conditionof } from "./conditionof";
import { Form } from "./form";
import { Nameof } from "./nameof";
import { Pathof } from "./pathof";

/** The exports of `pathof.macro`. */
export function formNamed(exportName: string): Form | null {
  if (exportName === "pathof" || exportName === "default") return new Pathof(defaultStyle());
  if (exportName === "nameof") return new Nameof(exportName);
  if (exportName === "accessorof") return new Accessorof(exportName);
  if (exportName === "conditionof") return new Conditionof(exportName);
  return null;
}
