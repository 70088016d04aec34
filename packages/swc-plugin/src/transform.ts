import { expand, MACRO_MODULE } from "@pathof/core";
import { Bytes, encode } from "./cbor/bytes";
import { scan } from "./cbor/scan";
import { copyOfConstant } from "./host/data";
import { loadStaticData } from "./host/linked";
import { remove } from "./output/remove";
import { report, reportUnreadable } from "./output/report";
import { Splice } from "./output/splice";
import { Identifier } from "./tree/layout";
import { SwcSyntax } from "./view/syntax";

/** After an error the program goes back as it came: the diagnostic is what fails the build. */
export function transform(program: Bytes, hasComments: boolean): Bytes {
  if (!program.contains(encode(copyOfConstant(MACRO_MODULE)))) return program;
  loadStaticData();
  if (!scan(program, Identifier.Size)) {
    reportUnreadable();
    return program;
  }

  const expansion = expand(new SwcSyntax());
  report(expansion);
  if (expansion.diagnostics.length > 0 || expansion.removals.length === 0) return program;

  const splice = new Splice(program, expansion.edits);
  remove(expansion.removals, splice, hasComments);
  return splice.apply();
}
