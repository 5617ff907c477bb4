import { didYouMean } from "../../core/nearest.ts";
import { matching, type Check } from "./fields.ts";
import { MANAGER_OPTION } from "./project/node.ts";
import { RUNTIMES } from "./project/project.ts";
import { DEFAULT_VERSIONS } from "./project/versions.ts";

const TRIGGERS = ["push", "pull_request", "merge_group", "workflow_dispatch", "workflow_call", "release", "schedule"];

const version = (name: string, fallback: string) =>
  ({
    type: "string",
    placeholder: "VERSION",
    help: `The ${name} version. By default the project's, or ${fallback}.`,
  }) as const;

export const WORKFLOW_OPTIONS = {
  name: { type: "string", default: "CI", help: "The workflow's name." },
  trigger: {
    type: "list",
    default: ["push", "pull_request"],
    placeholder: "EVENT",
    help: `The events that start it, of ${TRIGGERS.map((name) => `\`${name}\``).join(", ")}.`,
  },
  branches: { type: "list", placeholder: "PATTERN", help: "The branches whose pushes start it. Default: all." },
  cron: { type: "string", default: "17 3 * * 1", help: "When `schedule` starts it, in UTC." },
  runner: { type: "string", default: "ubuntu-latest", placeholder: "LABEL", help: "The runner's label." },
  runtime: {
    type: "choice",
    choices: RUNTIMES,
    help: "What to set up. By default what the project's manifest is for, or `node`.",
  },
  "node-version": version("Node.js", DEFAULT_VERSIONS.node),
  "python-version": version("Python", DEFAULT_VERSIONS.python),
  "go-version": version("Go", DEFAULT_VERSIONS.go),
  "package-manager": MANAGER_OPTION,
  "build-command": {
    type: "string",
    placeholder: "COMMAND",
    help: "The build step. By default the project's, if it has one.",
  },
  "test-command": {
    type: "string",
    placeholder: "COMMAND",
    help: "The test step. By default the project's, if it has one.",
  },
} as const;

export type WorkflowOptions = typeof WORKFLOW_OPTIONS;

export const eventsIn = (text: string) =>
  text
    .toLowerCase()
    .split(/[\s,[\]]+/)
    .filter(Boolean);

const isTrigger: Check = (text) => {
  const events = eventsIn(text);
  const wrong = events.length === 0 ? text : events.find((event) => !TRIGGERS.includes(event));
  return wrong && `${didYouMean(wrong, TRIGGERS)} Other events can go under \`on\` in \`settings\`.`;
};

const isCommand: Check = (text) => {
  if (/[^\P{Cc}\n\t]/u.test(text)) return "Leave out the control characters.";
  const isOpen = text.split("${{").some((rest, index) => index > 0 && !rest.includes("}}"));
  return isOpen ? "Close each `${{` with `}}`." : undefined;
};

const CRON_RANGES = [
  [0, 59],
  [0, 23],
  [1, 31],
  [1, 12],
  [0, 6],
] as const;

const isCron: Check = (text) => {
  const parts = text.split(/ +/);
  const fits = ([min, max]: readonly [number, number], index: number) =>
    parts[index]!.split(",").every((item) => {
      const match = /^(?:\*|(\d+)(?:-(\d+))?|[A-Z]{3}(?:-[A-Z]{3})?)(?:\/[1-9]\d*)?$/.exec(item);
      return match?.slice(1).every((bound) => bound === undefined || (Number(bound) >= min && Number(bound) <= max));
    });
  return parts.length === 5 && CRON_RANGES.every(fits) ? undefined : "Use five cron fields, such as `17 3 * * 1`.";
};

const isVersion = matching(
  /^(?:v?\d+(?:\.(?:\d+|x)){0,2}|lts\/(?:\*|[a-z]+)|latest|stable)$/i,
  "Use a version such as `24`, `3.13` or `22.x`.",
);

export const WORKFLOW_CHECKS = {
  name: matching(/^(?!.*\$\{\{)\P{Cc}+$/su, "Use one line of text, with no `${{`."),
  trigger: isTrigger,
  branches: matching(/^[^\s\p{Cc}~^:$]+$/u, "Use a branch's name or a pattern, such as `release/**`."),
  cron: isCron,
  runner: matching(/^[\w.-]+$/, "Use one label, such as `ubuntu-latest`."),
  "node-version": isVersion,
  "python-version": isVersion,
  "go-version": isVersion,
  "build-command": isCommand,
  "test-command": isCommand,
};
