import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { checkout, succeed } from "../project/commands.mjs";

/** Copies what a clone would hold, with the files as they are now, so that what is not yet committed is tested too. */
export async function copySourcesTo(folder) {
  const listed = await succeed(checkout, ["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard"]);
  for (const file of listed.split("\0")) {
    if (file && existsSync(join(checkout, file))) cpSync(join(checkout, file), join(folder, file));
  }
}
