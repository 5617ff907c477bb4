// The bundle's root. `dist/cli.js` and `dist/action.js` each call one of these.
import { measureHeapWith } from "./core/memory.ts";
import { heapLimit } from "./tasks/v8.ts";

measureHeapWith(heapLimit);

export { runCli } from "./cli/run.ts";

export async function runAction(): Promise<void> {
  await (await import("./action/run.ts")).runAction();
}
