/** Loaded when first needed, since it brings Node's streams with it. */
const v8 = () => process.getBuiltinModule("node:v8");

export const heapLimit = () => v8().getHeapStatistics().heap_size_limit;

/**
 * Node.js 20 hands code to its optimising compiler so early that a run of a second never earns the cost back.
 * Later releases have a cheaper tier in between, and would complain of this flag.
 */
export function optimiseLater(): void {
  if (process.versions.node.startsWith("20.")) v8().setFlagsFromString("--interrupt-budget=1000000");
}

/** The HTTP client's parser is WebAssembly, and Node would not exit until V8 had finished optimising it. */
export const leaveWasmUnoptimised = () => v8().setFlagsFromString("--liftoff-only");
