import binaryen from "assemblyscript/binaryen";

const { BulkMemory, BulkMemoryOpt, NontrappingFPToInt, SignExt } = binaryen.Features;
/** What the oldest SWC runs on any processor. It turns SIMD off. */
const FEATURES = BulkMemory | BulkMemoryOpt | NontrappingFPToInt | SignExt;

const DATA = /(?:^ \(data .*\n)+/m;
const START = /^ \(start (\S+)\)\n/m;
const LINKED_IMPORT = /^ \(import "linked" "(\w+)" \(func ([^ )]+).*\n/gm;

/**
 * Makes the data passive, which means that the host does not copy it into a new instance, and writes the functions of
 * src/host/linked.ts that do. Binaryen's API cannot remove a segment, so this edits the module's text.
 */
export function link(wasm, messageText) {
  const module = binaryen.readBinary(wasm);
  const image = staticDataOf(module);
  const text = module.emitText();

  // The start function gives modules their constants, and may read the data to do so.
  const start = START.test(text) ? `(call ${START.exec(text)[1]})` : "";
  const bodies = {
    loadStaticData: `(memory.init $static (i32.const 0) (i32.const 0) (i32.const ${image.length})) ${start}`,
    copyStaticData: copyFrom("$static"),
    copyMessageText: copyFrom("$messages"),
  };
  const fields = [
    `(data $static ${quoted(image)})`,
    `(data $messages ${quoted(messageText)})`,
    ...Array.from(text.matchAll(LINKED_IMPORT), ([, name, id]) => `(func ${id} ${bodies[name]})`),
  ];

  const linked = binaryen.parseText(
    text
      .replace(LINKED_IMPORT, "")
      .replace(START, "")
      .replace(DATA, () => fields.join("\n")),
  );
  linked.setFeatures(FEATURES);
  if (!linked.validate()) throw new Error("The plugin is not valid with the Wasm features that every SWC has.");
  return linked.emitBinary();
}

/** The memory that the compiler's hundreds of small segments add up to, from address 0. */
function staticDataOf(module) {
  const segments = Array.from({ length: module.getNumDataSegments() }, (_, i) =>
    module.getDataSegmentInfo(module.getDataSegmentByIndex(i)),
  );
  const image = Buffer.alloc(segments.at(-1).offset + segments.at(-1).data.byteLength);
  for (const { offset, data } of segments) image.set(new Uint8Array(data), offset);
  return image;
}

function copyFrom(segment) {
  return `(param i32 i32 i32) (memory.init ${segment} (local.get 0) (local.get 1) (local.get 2))`;
}

function quoted(bytes) {
  return `"${bytes.toString("hex").replace(/../g, "\\$&")}"`;
}
