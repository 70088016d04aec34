import { mkdirSync, writeFileSync } from "node:fs";
import { main as asc } from "assemblyscript/asc";
import binaryen from "assemblyscript/binaryen";

let compiled;
const { error } = await asc(["--config", "asconfig.json"], {
  stderr: process.stderr,
  writeFile: (_name, bytes) => void (compiled = bytes),
});
if (error) process.exit(1);

mkdirSync("dist", { recursive: true });
writeFileSync("dist/plugin.wasm", withOneDataSegment(compiled));

/** The compiler writes hundreds of small segments, and the host would set each of them up again for every file. */
function withOneDataSegment(wasm) {
  const module = binaryen.readBinary(wasm);
  const segments = Array.from({ length: module.getNumDataSegments() }, (_, i) =>
    module.getDataSegmentInfo(module.getDataSegmentByIndex(i)),
  );
  const start = segments[0].offset;
  const image = Buffer.alloc(segments.at(-1).offset + segments.at(-1).data.byteLength - start);
  for (const { offset, data } of segments) image.set(new Uint8Array(data), offset - start);

  // Binaryen's API cannot remove a segment, but its text can be edited.
  const data = ` (data (i32.const ${start}) "${image.toString("hex").replace(/../g, "\\$&")}")\n`;
  const merged = binaryen.parseText(module.emitText().replace(/(?:^ \(data .*\n)+/m, () => data));
  return merged.emitBinary();
}
