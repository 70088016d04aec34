import { once } from "node:events";
import { connect, createServer } from "node:net";
import { vi } from "vitest";
import { start } from "./commands.mjs";

/** Runs a server in a project, until it has given its address and listens there. */
export async function startServer(project, args, env) {
  const { child, ended } = start(project.folder, [project.node, ...args], env);
  const address = await new Promise((resolve, reject) => {
    let printed = "";
    child.stdout.on("data", text => {
      const found = /http:\/\/127\.0\.0\.1:\d+(?=\D)/.exec((printed += text));
      if (found) resolve(found[0]);
    });
    ended.then(({ output }) => reject(new Error(`The server ended:\n${output}`)), reject);
  });
  // Parcel prints the address first.
  await vi.waitFor(() => knock(address), 30_000);

  return {
    async get(path) {
      const response = await fetch(address + path);
      const text = await response.text();
      const [code, map] = text.split("//# sourceMappingURL=data:application/json;base64,");
      return { status: response.status, code, map: map && Buffer.from(map, "base64").toString() };
    },
    /** Gives all that it printed. */
    async stop() {
      child.kill();
      return (await ended).output;
    },
  };
}

/** Connects, and asks for nothing. */
async function knock(address) {
  const { hostname, port } = new URL(address);
  const socket = connect(Number(port), hostname);
  await once(socket, "connect");
  socket.destroy();
}

/** For a server that does not take port 0. */
export async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return String(port);
}
