// The bundle's root. `dist/cli.js` and `dist/action.js` each call one of these.
export { runCli } from "./cli/run.ts";
