import type { Options, Values } from "./generate/options.ts";
import { GATE_OPTIONS, HOST_OPTIONS } from "./settings-options.ts";

/** The inputs of the Action and of the component. `action.yml`, the templates and the docs are made from these. */
export const CI_INPUTS = {
  task: {
    type: "choice",
    choices: ["auto", "check", "release-notes", "generate", "criteria", "test-cases"],
    default: "auto",
    help: "What to do. `auto` writes release notes for a tag, and checks everything else.",
  },
  paths: { type: "list", help: "Files, folders or patterns to check, one a line. Default: all." },
  "working-directory": { type: "string", help: "The folder to work from. Default: the checkout." },
  config: { type: "string", help: "A settings file to use in place of `.shipgate.yml`." },
  "config-from": {
    type: "choice",
    choices: ["head", "base"],
    default: "head",
    help: "Which side's settings hold. With `base`, a change cannot relax its own gate.",
  },
  ...GATE_OPTIONS,
  comment: HOST_OPTIONS.comment,
  "comment-key": {
    type: "string",
    help: "Tells this job's comment from those of other jobs, as in a matrix. Default: the working directory.",
  },
  suggestions: HOST_OPTIONS.suggestions,
  advise: {
    type: "boolean",
    default: false,
    help: "Score the changed files, and add a model's opinion if `SHIPGATE_ADVISOR_URL` is set. It never gates.",
  },
  reports: { type: "list", help: "More reports to write, one `FORMAT=FILE` a line." },
  release: HOST_OPTIONS.release,
  "overwrite-notes": {
    type: "boolean",
    default: false,
    help: "Replace our block of a release body even if a person has edited it.",
  },
  tag: { type: "string", help: "The tag to write release notes for. Default: the one that was pushed." },
  "release-path": { type: "string", help: "In a monorepo, the folder whose commits the release notes cover." },
  issue: {
    type: "integer",
    min: 1,
    help: "For `criteria` and `test-cases`, the number of an issue to read. Default: the event's issue, pull request or merge request.",
  },
  results: {
    type: "list",
    help: "For `criteria` and `test-cases`, JUnit reports to match ids against: files, folders or patterns, one a line.",
  },
  spec: { type: "string", help: "A YAML or JSON file of options for the release notes or a generator." },
  generator: {
    type: "string",
    help: "For the task `generate`: the generator to run. Default: check the files that the settings list under `generated`.",
  },
  output: { type: "string", help: "For the task `generate`: the file to write, with its companions beside it." },
  force: { type: "boolean", default: false, help: "For the task `generate`: replace a file that differs." },
  check: {
    type: "boolean",
    default: false,
    help: "For the task `generate`: write nothing, and fail if a file differs.",
  },
} as const satisfies Options;

export type CiInputs = Values<typeof CI_INPUTS>;

export const CI_OUTPUTS = {
  status: "`passed`, `failed` or `skipped`.",
  errors: "How many errors there are, old and new.",
  warnings: "How many warnings there are, old and new.",
  infos: "How many hints there are, old and new.",
  "new-errors": "How many errors the change brings.",
  "new-warnings": "How many warnings the change brings.",
  "new-infos": "How many hints the change brings.",
  fixed: "How many findings the change ends.",
  "report-file": "The path of the JSON report.",
  "advice-file": "With `advise`, the path of the advice as JSON, if a changed file got any.",
  "draft-file": "The path of a file with the acceptance criteria or the test cases.",
  readiness: "The worst readiness gate: `ready`, `review` or `blocker`.",
  "comment-url": "The address of the comment, if there is one.",
  notes: "The release notes, as Markdown. Not on GitLab, whose dotenv files hold single lines.",
  "notes-file": "The path of a file with the release notes.",
  "previous-tag": "The tag that the notes start after; empty for a first release.",
  "next-version": "The version that the changes imply. On a pull request it is empty unless the checkout has the tags.",
  "generated-file": "The path of the job's own copy of what a generator made.",
  "release-url": "The address of the release, if it was written.",
} as const;

export type CiOutputs = Partial<Record<keyof typeof CI_OUTPUTS, string | number>>;

/** The variable that carries an input to `shipgate ci`, or an output from it. */
export const variableFor = (name: string) => `SHIPGATE_${name.toUpperCase().replaceAll("-", "_")}`;
