import type { Command } from "./command.ts";

export const COMMANDS: readonly { name: string; summary: string; load(): Promise<Command> }[] = [
  {
    name: "check",
    summary: "Check Dockerfiles, Prometheus configs and GitLab pipelines.",
    load: async () => (await import("./check.ts")).checkCommand,
  },
  {
    name: "release-notes",
    summary: "Draft release notes from git history or a list of changes, and review the release.",
    load: async () => (await import("./release-notes.ts")).releaseNotesCommand,
  },
  {
    name: "generate",
    summary: "Generate a pipeline, a scrape job, a config file, acceptance criteria and more.",
    load: async () => (await import("./generate.ts")).generateCommand,
  },
  {
    name: "graph",
    summary: "Draw a GitLab pipeline's stages, jobs and needs.",
    load: async () => (await import("./graph.ts")).graphCommand,
  },
  {
    name: "advise",
    summary: "Score a file out of 100, show it fixed, and add a model's review if one is set up.",
    load: async () => (await import("./advise.ts")).adviseCommand,
  },
  {
    name: "init",
    summary: "Set a repository up: a workflow or an include, and settings.",
    load: async () => (await import("./init.ts")).initCommand,
  },
  {
    name: "ci",
    summary: "Do what the Action does, in a GitLab CI or GitHub Actions job.",
    load: async () => (await import("./ci.ts")).ciCommand,
  },
  {
    name: "rules",
    summary: "List the rules, or explain one.",
    load: async () => (await import("./rules.ts")).rulesCommand,
  },
];
