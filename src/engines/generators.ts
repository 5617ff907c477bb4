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
    name: "acceptance-criteria",
    summary: "Given-When-Then criteria from a story or a ticket, with a ledger and a review.",
    load: async () => (await import("./qa/criteria/index.ts")).criteriaGenerator(),
  },
  {
    name: "test-cases",
    summary: "Test cases from steps, criteria or a ticket, for testers, Cucumber or a test management tool.",
    load: async () => (await import("./qa/cases/index.ts")).casesGenerator(),
  },
  {
    name: "scrape-config",
    summary: "A Prometheus scrape job from a list of targets.",
    load: async () => (await import("./prometheus/generator/index.ts")).scrapeConfigGenerator,
  },
  {
    name: "html",
    summary: "An HTML starter page, with a checklist of its head.",
    load: async () => (await import("./html-starter/index.ts")).htmlGenerator,
  },
  {
    name: "dockerfile",
    summary: "A Dockerfile and its .dockerignore, for Node.js, Python or Go.",
    load: async () => (await import("./config-files/dockerfile/index.ts")).dockerfileGenerator,
  },
  {
    name: "nginx",
    summary: "An nginx server block for a reverse proxy.",
    load: async () => (await import("./config-files/nginx.ts")).nginxGenerator,
  },
  {
    name: "github-workflow",
    summary: "A GitHub Actions workflow that builds and tests.",
    load: async () => (await import("./config-files/workflow.ts")).workflowGenerator,
  },
  {
    name: "webpack",
    summary: "A config for webpack 5.",
    load: async () => (await import("./config-files/tools/webpack.ts")).webpackGenerator,
  },
  {
    name: "eslint",
    summary: "A flat config for ESLint 10.",
    load: async () => (await import("./config-files/tools/eslint.ts")).eslintGenerator,
  },
  {
    name: "prettier",
    summary: "A config for Prettier 3.",
    load: async () => (await import("./config-files/tools/prettier.ts")).prettierGenerator,
  },
  {
    name: "babel",
    summary: "A config for Babel 7 and 8.",
    load: async () => (await import("./config-files/tools/babel.ts")).babelGenerator,
  },
  {
    name: "typescript",
    summary: "A tsconfig.json for TypeScript 6 and 7.",
    load: async () => (await import("./config-files/tools/typescript.ts")).typescriptGenerator,
  },
  {
    name: "jest",
    summary: "A config for Jest 30.",
    load: async () => (await import("./config-files/tools/jest.ts")).jestGenerator,
  },
  {
    name: "postcss",
    summary: "A config for PostCSS 8.",
    load: async () => (await import("./config-files/tools/postcss.ts")).postcssGenerator,
  },
  {
    name: "tailwind",
    summary: "A stylesheet for Tailwind CSS 4, or a config for Tailwind CSS 3.",
    load: async () => (await import("./config-files/tools/tailwind.ts")).tailwindGenerator,
  },
];
