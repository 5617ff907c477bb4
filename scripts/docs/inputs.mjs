import { optionHelp } from "../../build/cli/help.js";
import { CI_INPUTS } from "../../build/core/ci-options.js";

export const ACTION_INPUTS = {
  "github-token": {
    type: "string",
    default: "${{ github.token }}",
    help: "The token for comments, the check run and releases. Default: the job's own.",
  },
  ...CI_INPUTS,
};

/** For a host that shows the description alone. */
export function describe(option) {
  const choices = option.choices ? ` One of: ${option.choices.join(", ")}.` : "";
  return JSON.stringify(optionHelp(option) + choices);
}

const RELEASE_ONLY = ["release", "overwrite-notes", "tag", "release-path"];
const SHARED = ["working-directory", "config", "fail-on-readiness", "spec"];
const pick = (keeps) => Object.fromEntries(Object.entries(CI_INPUTS).filter(([name]) => keeps(name)));

export const CHECK_INPUTS = {
  ...pick((name) => !RELEASE_ONLY.includes(name)),
  task: {
    type: "choice",
    choices: CI_INPUTS.task.choices.filter((task) => !["auto", "release-notes"].includes(task)),
    default: "check",
    help: "What to do.",
  },
};
export const RELEASE_INPUTS = pick((name) => [...RELEASE_ONLY, ...SHARED].includes(name));
