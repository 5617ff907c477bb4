import { UserError } from "../core/errors.ts";
import type { Options } from "../core/generate/options.ts";
import { GATE_OPTIONS } from "../core/settings-options.ts";
import { adviceAsJson } from "../report/advice/json.ts";
import { adviceAsMarkdown } from "../report/advice/markdown.ts";
import { withoutCommands } from "../report/advice/runner-commands.ts";
import { adviceAsText } from "../report/advice/text.ts";
import { printable } from "../report/terminal.ts";
import { advise } from "../tasks/advise/index.ts";
import { ADVICE_KINDS } from "../tasks/advise/kinds.ts";
import { inspectNamed, requestPreview } from "../tasks/advise/named.ts";
import { STDIN } from "../tasks/files.ts";
import { Workspace } from "../tasks/workspace.ts";
import type { Command } from "./command.ts";
import { emit, isTerminal, say, usesColour } from "./console.ts";
import { parseFlags, refuseExtra } from "./flags.ts";

const FLAGS = {
  kind: {
    type: "choice",
    choices: ADVICE_KINDS,
    placeholder: "KIND",
    help: `What the file is, where its name does not tell: ${ADVICE_KINDS.join(", ")}.`,
  },
  preset: GATE_OPTIONS.preset,
  "prometheus-version": GATE_OPTIONS["prometheus-version"],
  config: { type: "string", placeholder: "FILE", help: "A settings file to use in place of `.shipgate.yml`." },
  "safe-fixes": { type: "boolean", help: "Leave the fixes that may change behaviour out of the fixed file." },
  offline: { type: "boolean", help: "Ask no model, even if `SHIPGATE_ADVISOR_URL` is set." },
  "print-request": { type: "boolean", help: "Print the messages that a model would get, and send nothing." },
  format: {
    type: "choice",
    choices: ["text", "markdown", "json"],
    help: "Default: by the name of `--output`, or `text`.",
  },
  output: { type: "string", placeholder: "FILE", help: "Write the report to this file." },
} as const satisfies Options;

const formatOf = (name = "") => (/\.json$/i.test(name) ? "json" : /\.md$/i.test(name) ? "markdown" : "text");

export const adviseCommand: Command = {
  usage: ["FILE [FLAGS]", "- [--kind KIND] [FLAGS] < FILE"],
  flags: FLAGS,
  async run(args) {
    const { values: flags, positionals } = parseFlags(FLAGS, args);
    refuseExtra(positionals, 1);
    const [name] = positionals;
    if (name === undefined) throw new UserError("Name the file to advise on, as in `shipgate advise Dockerfile`.");
    const output = flags.output === "-" ? undefined : flags.output;
    const workspace = new Workspace(process.cwd(), { named: name === STDIN ? [] : [name], config: flags.config });
    const { plan, ...inspected } = await inspectNamed(workspace, name, flags);
    if (output !== undefined && workspace.pathOf(output) === inspected.subject.file.path)
      throw new UserError("`--output` would replace the file with its report. `shipgate check --fix` applies fixes.");
    if (flags["print-request"]) {
      emit(await requestPreview(inspected, process.env), output);
      return 0;
    }
    const env = flags.offline ? undefined : process.env;
    if (env?.SHIPGATE_ADVISOR_URL && isTerminal("stderr")) say("Asking the model…");
    const result = await advise(plan, [inspected], { env, safeFixesOnly: flags["safe-fixes"] });
    const render = {
      text: () => adviceAsText(result, { colour: output === undefined && usesColour("stdout") }),
      markdown: () => adviceAsMarkdown(result),
      json: () => adviceAsJson(result),
    };
    emit(render[flags.format ?? formatOf(output)](), output);
    say(...result.notices.map((notice) => withoutCommands(printable(`Note: ${notice}`))));
    return 0;
  },
};
