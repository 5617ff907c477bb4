import { optionHelp } from "../../build/cli/help.js";
import { CI_INPUTS } from "../../build/core/ci-options.js";
import { VERSION } from "../../build/core/version.js";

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

/** What a GitLab component needs to know of its own job. */
export function jobInputs(job, rules, isLegacy) {
  const project = { type: "string", help: "The path of the project that holds this component." };
  return {
    "job-name": { type: "string", help: "The job's name.", default: job },
    stage: {
      type: "string",
      help: "The job's stage. `.post` is in every pipeline and never starts one by itself, so the job only joins pipelines that run anyway. With another stage, set `rules` or `workflow:rules` to match your other jobs.",
      default: ".post",
    },
    image: { type: "string", help: "An image with git and Node.js 20.19 or later.", default: "node:24-bookworm" },
    rules: { type: "array", help: "When the job runs.", default: rules },
    // A tag can be moved, so without the commit's id the user must say whose project to trust.
    ...(isLegacy
      ? { project, ref: { type: "string", help: "The tag or commit of that project to run.", default: `v${VERSION}` } }
      : { project: { ...project, default: "shipgate/shipgate" } }),
  };
}
