import { CI_OUTPUTS } from "../../build/core/ci-options.js";
import { ACTION_INPUTS, describe } from "./inputs.mjs";
import { NOTICE } from "./parts.mjs";

// An empty default means "unset", which lets `.shipgate.yml` speak.
const input = ([name, option]) => `  ${name}:
    description: ${describe(option)}
    default: ${name === "github-token" ? option.default : '""'}`;

const output = ([name, help]) => `  ${name}:
    description: ${JSON.stringify(help)}`;

export const files = () => ({
  "action.yml": `# ${NOTICE}
name: shipgate
description: Checks Dockerfiles, Prometheus configs and GitLab pipelines, gates a merge on what it broke, and drafts release notes.
branding:
  icon: anchor
  color: blue
inputs:
${Object.entries(ACTION_INPUTS).map(input).join("\n")}
outputs:
${Object.entries(CI_OUTPUTS).map(output).join("\n")}
runs:
  using: node24
  main: dist/action.js
`,
});
