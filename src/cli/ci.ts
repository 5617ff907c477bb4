import { CI_INPUTS, variableFor } from "../core/ci-options.ts";
import { twoColumns } from "../report/terminal.ts";
import { platformOf, runCi } from "../tasks/ci/index.ts";
import type { Command } from "./command.ts";
import { parseFlags, refuseExtra } from "./flags.ts";
import { optionHelp } from "./help.ts";

export const ciCommand: Command = {
  usage: [""],
  flags: {},
  async help() {
    const variables = twoColumns([
      ...Object.entries(CI_INPUTS).map(([name, option]) => [variableFor(name), optionHelp(option)] as const),
      ["SHIPGATE_GITHUB_TOKEN", "On GitHub, the token for comments and releases. Default: `GITHUB_TOKEN`."],
      ["SHIPGATE_GITLAB_TOKEN", "On GitLab, an access token with the `api` scope, for notes and suggestions."],
    ]);
    return `Do what the Action does, in a GitLab CI or GitHub Actions job.\n\nUsage: shipgate ci\n\nVariables:\n${variables}\n`;
  },
  async run(args) {
    refuseExtra(parseFlags({}, args).positionals, 0);
    return (await runCi(await platformOf(process.env))) ? 0 : 1;
  },
};
