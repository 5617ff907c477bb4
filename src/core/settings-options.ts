import { READINESS_THRESHOLDS } from "./gate.ts";
import type { Options } from "./generate/options.ts";
import { SEVERITIES } from "./lint/finding.ts";
import { FAIL_LEVELS } from "./lint/result.ts";
import { PRESETS } from "./lint/settings.ts";

// These have no `default`: unset must stay unset until flags, inputs and files have all been heard.

/** Set by a flag, an input or `.shipgate.yml`, in that order. */
export const GATE_OPTIONS = {
  preset: { type: "choice", choices: PRESETS, help: "Which rules run. Default: `recommended`." },
  "fail-on": {
    type: "choice",
    choices: FAIL_LEVELS,
    help: "The mildest finding that fails the run. Default: `error`.",
  },
  "fail-on-readiness": {
    type: "choice",
    choices: READINESS_THRESHOLDS,
    help: "The mildest readiness gate that fails the run. Default: `blocker`.",
  },
  "min-severity": {
    type: "choice",
    choices: SEVERITIES,
    help: "Leave out milder findings, unless they fail the run. Default: `info`.",
  },
  "only-new": {
    type: "boolean",
    help: "With a base, count only the findings that the change brings. Default: `true`.",
  },
  "prometheus-version": {
    type: "string",
    placeholder: "X.Y",
    help: "The Prometheus server that configs must suit, from 2.42 on. Default: the newest.",
  },
} as const satisfies Options;

/** Set by an input or `.shipgate.yml`. */
export const HOST_OPTIONS = {
  comment: { type: "boolean", help: "Keep one comment on the pull or merge request. Default: `true`." },
  suggestions: { type: "boolean", help: "Offer fixes as one-click review suggestions. Default: `true`." },
  release: {
    type: "choice",
    choices: ["draft", "publish", "none"],
    help: "What to do with the release of a tag. Default: `draft` on GitHub, `publish` on GitLab.",
  },
} as const satisfies Options;

const RULES = {
  type: "data",
  help: "Rule names or aliases, each set to `error`, `warning`, `info`, `on` or `off`.",
} as const;

export const SETTINGS_OPTIONS = {
  paths: { type: "list", help: "Check only these files, folders or patterns." },
  ignore: { type: "list", help: "Never check these files, folders or patterns." },
  ...GATE_OPTIONS,
  rules: RULES,
  overrides: { type: "data", help: "A list of settings for some paths only. A later entry wins." },
  "trusted-registries": { type: "list", help: "The only registries that images may come from. `*` is a wildcard." },
  "label-schema": { type: "data", help: "Labels that every image must have, each with its type." },
  "strict-labels": { type: "boolean", help: "Report labels that `label-schema` does not list." },
  ...HOST_OPTIONS,
  "release-notes": { type: "data", help: "Options of the release notes, and which changes go in which section." },
  generated: { type: "data", help: "Files that a generator made, which a check holds to their specs." },
} as const satisfies Options;

export const OVERRIDE_OPTIONS = {
  paths: { type: "list", help: "The files, folders or patterns that this entry is for." },
  preset: GATE_OPTIONS.preset,
  rules: RULES,
  "prometheus-version": GATE_OPTIONS["prometheus-version"],
} as const satisfies Options;

export const GENERATED_OPTIONS = {
  output: { type: "string", help: "The generated file, from the folder of the settings." },
  generator: { type: "string", help: "The generator that makes it. `shipgate generate` lists them." },
  spec: { type: "data", help: "The path of its spec, or the options themselves. Default: no options." },
} as const satisfies Options;
