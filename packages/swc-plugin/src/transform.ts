import { expand, MACRO_MODULE } from "../../core/src/index";
import { Bytes, encode } from "./cbor/bytes";
import { scan } from "./cbor/scan";
import { Identifier } from "./layout";
import { remove } from "./remove";
import { report, reportUnreadable } from "./report";
import { Splice } from "./splice";
import { SwcSyntax } from "./syntax";

/** After an error the program goes back as it came: the diagnostic is what fails the build. */
export function transform(program: Bytes, hasComments: boolean): Bytes {
  if (!program.contains(encode(MACRO_MODULE))) return program;
  if (!scan(program, Identifier.Size)) {
    reportUnreadable();
    return program;
  }

  const expansion = expand(new SwcSyntax());
  report(expansion.diagnostics);
  if (expansion.diagnostics.length > 0 || expansion.removals.length === 0) return program;

  const splice = new Splice(program, expansion.edits);
  remove(expansion.removals, splice, hasComments);
  return splice.apply();
}
