import { fileURLToPath } from "node:url";
import { compile, type Compiled } from "../runners/compile";

export function transform(code: string, id: string): Compiled | undefined {
  if (typeof code !== "string" || typeof id !== "string")
    throw new TypeError("pathof: transform(code, id) takes the file's text and its path, both as strings.");
  return compile(code, id.startsWith("file:") ? fileURLToPath(id) + new URL(id).search : id);
}
