import { SCHEMA_FILE } from "./schema.ts";

export const PLACEHOLDER = "OWNER/shipgate";

/** Where shipgate itself lives on the user's host. */
export interface Source {
  repository: string;
  ref: string;
}

export const SETTINGS_TEXT = `# yaml-language-server: $schema=./${SCHEMA_FILE}
# Every key is optional. \`shipgate rules\` lists the rules.

# \`strict\` adds rules of taste.
preset: recommended

# The mildest new finding that fails a change: error, warning, info or never.
# fail-on: error

# ignore:
#   - test/fixtures

# rules:
#   dockerfile/latest-tag: error

# release-notes:
#   audience: developers

# Files that must stay as a generator makes them.
# generated:
#   - output: nginx/default.conf
#     generator: nginx
#     spec: { server-name: example.com }
`;

export function workflowText({ repository, ref }: Source, branch: string): string {
  const pattern = JSON.stringify(branch.replace(/[+!]/g, "\\$&"));
  const steps = `    steps:
      - uses: actions/checkout@v7
      - uses: ${repository}@${ref}`;
  return `name: shipgate

# No \`paths\` filter: a required check that never starts would hold a merge for ever.
on:
  pull_request:
  merge_group:
  push:
    branches: [${pattern}]
    tags: ["**"]

permissions: {}

jobs:
  check:
    if: github.ref_type != 'tag'
    runs-on: ubuntu-latest
    timeout-minutes: 10
    permissions:
      contents: read
      pull-requests: write # for the comment and suggestions
${steps}

  release-notes:
    if: github.ref_type == 'tag'
    runs-on: ubuntu-latest
    timeout-minutes: 10
    permissions:
      contents: write # for the release
      pull-requests: read # for titles and labels
${steps}
`;
}

/** Without them a push starts two pipelines, and the one that gates the merge lacks any job that has no `rules`. */
const WORKFLOW_RULES = `workflow:
  rules:
    - if: $CI_PIPELINE_SOURCE == "merge_request_event"
    - if: $CI_COMMIT_BRANCH && $CI_OPEN_MERGE_REQUESTS && $CI_PIPELINE_SOURCE == "push"
      when: never
    - if: $CI_COMMIT_BRANCH || $CI_COMMIT_TAG

`;

/** The components' jobs are in `.post` by default, and GitLab creates no pipeline of such jobs alone. */
export function includeText({ repository, ref }: Source, hasPipeline: boolean): string {
  const entries = ["check", "release-notes"].flatMap((name) => [
    `  - component: $CI_SERVER_FQDN/${repository}/${name}@${ref}`,
    "    inputs:",
    `      project: ${repository}`,
    ...(hasPipeline ? [] : ["      stage: test"]),
  ]);
  return `${hasPipeline ? "" : WORKFLOW_RULES}include:\n${entries.join("\n")}\n`;
}
