import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { fileURLToPath, pathToFileURL } from "node:url";
import { createMessageConnection, StreamMessageReader, StreamMessageWriter } from "vscode-jsonrpc/node.js";
import { latest } from "../../../conformance/support/compilers.mjs";

/** The language server of the native compiler, which has no JavaScript service. A place is a file and an offset. */
export async function openOverLsp(project) {
  const server = spawn(process.execPath, [latest.bin, "--lsp", "--stdio"], { stdio: ["pipe", "pipe", "ignore"] });
  const exited = once(server, "exit");
  const connection = createMessageConnection(
    new StreamMessageReader(server.stdout),
    new StreamMessageWriter(server.stdin),
  );
  // The server waits for answers to its own requests, such as to register a capability.
  connection.onRequest(() => null);
  connection.onClose(() => connection.dispose());
  connection.listen();
  await connection.sendRequest("initialize", {
    processId: process.pid,
    rootUri: pathToFileURL(project.root).href,
    capabilities: { textDocument: { hover: { contentFormat: ["markdown"] } } },
  });
  await connection.sendNotification("initialized", {});

  const opened = new Set();
  async function ask(method, { file, offset }, parameters = {}) {
    const uri = pathToFileURL(file).href;
    const text = readFileSync(file, "utf8");
    if (!opened.has(uri)) {
      opened.add(uri);
      const textDocument = { uri, text, languageId: "typescript", version: 0 };
      await connection.sendNotification("textDocument/didOpen", { textDocument });
    }
    const position = positionAt(text, offset);
    return connection.sendRequest(`textDocument/${method}`, { textDocument: { uri }, position, ...parameters });
  }

  return {
    async rename(place) {
      const edit = await ask("rename", place, { newName: "renamed" });
      return Object.entries(edit?.changes ?? {}).flatMap(([uri, edits]) =>
        edits.map(({ range }) => placeOf({ uri, range })),
      );
    },
    define: async place => [(await ask("definition", place)) ?? []].flat().map(placeOf),
    complete: async place => (await ask("completion", place)).items.map(({ label }) => label),
    hover: async place => (await ask("hover", place)).contents.value,
    async close() {
      await connection.sendRequest("shutdown");
      await connection.sendNotification("exit");
      server.stdin.end();
      await exited;
    },
  };
}

function placeOf({ uri, range }) {
  const file = fileURLToPath(uri);
  return { file, offset: offsetAt(readFileSync(file, "utf8"), range.start) };
}

function positionAt(text, offset) {
  const lines = text.slice(0, offset).split("\n");
  return { line: lines.length - 1, character: lines.at(-1).length };
}

function offsetAt(text, { line, character }) {
  const linesAbove = text.split("\n").slice(0, line);
  return linesAbove.reduce((offset, above) => offset + above.length + 1, character);
}
