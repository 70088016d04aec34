import { start } from "../project/commands.mjs";

/** Runs `vite` in a project, as far as the line that gives its address. */
export async function startDevServer(project) {
  const command = [project.node, project.bin("vite"), "--host", "127.0.0.1", "--port", "0"];
  const { child, ended } = start(project.folder, command);
  const address = await new Promise((resolve, reject) => {
    let printed = "";
    child.stdout.on("data", text => {
      const found = /http:\/\/127\.0\.0\.1:\d+(?=\/)/.exec((printed += text));
      if (found) resolve(found[0]);
    });
    ended.then(({ output }) => reject(new Error(`The dev server ended:\n${output}`)), reject);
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
