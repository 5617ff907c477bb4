import type { Options } from "../core/generate/options.ts";
import { printable } from "../report/terminal.ts";
import { init } from "../tasks/init/index.ts";
import { settingsSchema } from "../tasks/init/schema.ts";
import type { Command } from "./command.ts";
import { emit, say } from "./console.ts";
import { parseFlags, refuseExtra } from "./flags.ts";

const FLAGS = {
  host: {
    type: "choice",
    choices: ["github", "gitlab"],
    help: "By default the one that `origin` or the files tell of.",
  },
  repository: {
    type: "string",
    placeholder: "OWNER/NAME",
    help: "The repository that holds shipgate on your host. Without it, you replace `OWNER/shipgate` yourself.",
  },
  ref: { type: "string", placeholder: "REF", help: "The tag or commit of it to run. By default this version's." },
  "dry-run": { type: "boolean", help: "Write nothing, and say what would be written." },
  schema: { type: "boolean", help: "Only print the JSON Schema of `.shipgate.yml`." },
} as const satisfies Options;

export const initCommand: Command = {
  usage: ["[FLAGS]"],
  flags: FLAGS,
  async run(args) {
    const { values, positionals } = parseFlags(FLAGS, args);
    refuseExtra(positionals, 0);
    if (values.schema) {
      emit(settingsSchema());
      return 0;
    }
    const { notes, include } = await init({ ...values, cwd: process.cwd(), dryRun: values["dry-run"] });
    if (include) emit(include);
    say(...notes.map(printable));
    return 0;
  },
};
