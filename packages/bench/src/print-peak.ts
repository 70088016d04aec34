// Loaded with --import, it makes any command end its output with its peak memory.
import { peakMemory } from "./peak";

process.on("exit", () => console.log(`\n${peakMemory()}`));
