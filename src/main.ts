// The bundle's root. `dist/cli.js` and `dist/action.js` each call one of these.
import { measureHeapWith } from "./core/memory.ts";

measureHeapWith(() => process.getBuiltinModule("node:v8").getHeapStatistics().heap_size_limit);

export { runCli } from "./cli/run.ts";

export async function runAction(): Promise<void> {
  // The HTTP client's parser is WebAssembly, and Node would not exit until V8 had finished optimising it.
  process.getBuiltinModule("node:v8").setFlagsFromString("--liftoff-only");
  await (await import("./action/run.ts")).runAction();
}
