import type { Generator } from "../core/generate/generator.ts";

export interface GeneratorEntry {
  name: string;
  summary: string;
  load(): Promise<Generator>;
}

export const GENERATORS: readonly GeneratorEntry[] = [
  {
    name: "release-notes",
    summary: "Release notes from a list of changes, with a ledger and a readiness review.",
    load: async () => (await import("./release-notes/generator.ts")).releaseNotesGenerator,
  },
  {
    name: "gitlab-ci",
    summary: "A GitLab pipeline from a list of jobs or from a sample.",
    load: async () => (await import("./gitlab-ci/generator/index.ts")).gitlabCiGenerator,
  },
  {
    name: "scrape-config",
    summary: "A Prometheus scrape job from a list of targets.",
    load: async () => (await import("./prometheus/generator/index.ts")).scrapeConfigGenerator,
  },
];
