import { startServer } from "../project/server.mjs";

export function startDevServer(project) {
  return startServer(project, [project.bin("vite"), "--host", "127.0.0.1", "--port", "0"]);
}
