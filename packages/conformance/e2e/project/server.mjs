import { once } from "node:events";
import { createServer } from "node:net";
import { start } from "./commands.mjs";

/** Runs a server in a project, as far as the line that gives its address. */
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

/** For a server that does not take port 0. */
export async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return String(port);
}
