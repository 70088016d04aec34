import { type BunPlugin, bunPlugin } from "../runners/bun";

export default function pathof(): BunPlugin {
  return bunPlugin();
}
