import { optionHelp } from "../../build/cli/help.js";
import { variableFor } from "../../build/core/ci-options.js";
import { CHECK_INPUTS, jobInputs, RELEASE_INPUTS } from "./inputs.mjs";
import { NOTICE } from "./parts.mjs";

export const COMPONENTS = {
  check: {
    description: "Checks Dockerfiles, Prometheus configs and pipelines, and fails on what the change broke.",
    job: "shipgate",
    inputs: CHECK_INPUTS,
    // In a child pipeline, `CI_PIPELINE_SOURCE` does not tell of the merge request.
    rules: ["$CI_MERGE_REQUEST_IID", "$CI_COMMIT_BRANCH"],
    keywords: ["# Starts at once, whatever its stage.", "needs: []", "interruptible: true"],
    fixed: {},
    paths: [
      "gl-code-quality-report.json",
      "shipgate-junit.xml",
      "shipgate-report.*",
      "shipgate-advice.json",
      "shipgate-generated/",
      "shipgate-criteria.*",
      "shipgate-test-cases.*",
    ],
    reports: { codequality: "gl-code-quality-report.json", junit: "shipgate-junit.xml", dotenv: "shipgate.env" },
  },
  "release-notes": {
    description: "Writes the notes of a tag into its release, and reviews the release's readiness.",
    job: "shipgate-release-notes",
    inputs: RELEASE_INPUTS,
    rules: ["$CI_COMMIT_TAG"],
    keywords: ["# Waits for the earlier stages, but needs none of their artifacts.", "dependencies: []"],
    fixed: { SHIPGATE_TASK: "release-notes" },
    paths: ["shipgate-release-notes.*", "shipgate-junit.xml"],
    reports: { junit: "shipgate-junit.xml", dotenv: "shipgate.env" },
  },
};

/** Switches are strings too, since a boolean input cannot be left unset for `.shipgate.yml` to decide. */
function input(name, option) {
  const choices = option.type === "boolean" ? ["true", "false"] : option.choices;
  const fallback = name === "task" ? option.default : "";
  return [
    `    ${name}:`,
    "      type: string",
    `      description: ${JSON.stringify(optionHelp(option))}`,
    `      default: "${fallback}"`,
    ...(choices
      ? [`      options: [${[...(fallback ? [] : [""]), ...choices].map((choice) => `"${choice}"`).join(", ")}]`]
      : []),
  ].join("\n");
}

function jobInput([name, { type, help, default: fallback }]) {
  const written = type === "array" ? fallback.map((rule) => `\n        - if: ${rule}`).join("") : ` ${fallback}`;
  return [
    `    ${name}:`,
    `      type: ${type}`,
    `      description: ${JSON.stringify(help)}`,
    ...(fallback === undefined ? [] : [`      default:${written}`]),
  ].join("\n");
}

const variable = (name, value) => `    ${name}: { value: "${value}", expand: false }`;

/** The description is a comment, since GitLab refuses `spec:description` before 18.10. */
function template({ description, job, inputs, rules, keywords, fixed, paths, reports }, isLegacy) {
  return `# ${NOTICE}
# ${description}${isLegacy ? "\n# For GitLab before 18.6, which does not tell a component its own commit." : ""}
spec:${isLegacy ? "" : "\n  component: [sha]"}
  inputs:
${Object.entries(jobInputs(job, rules, isLegacy))
  .map(jobInput)
  .join("\n")}
${Object.entries(inputs)
  .map(([name, option]) => input(name, option))
  .join("\n")}
---
"$[[ inputs.job-name ]]":
  stage: $[[ inputs.stage ]]
  image: $[[ inputs.image ]]
  rules: $[[ inputs.rules ]]
${keywords.map((line) => `  ${line}`).join("\n")}
  # The project's runners, but none of its scripts, services or caches.
  inherit:
    default: [tags]
  variables:
${[
  // Expanded, so that a project can name itself as `$CI_PROJECT_PATH`.
  '    SHIPGATE_COMPONENT_PROJECT: "$[[ inputs.project ]]"',
  variable("SHIPGATE_COMPONENT_REF", isLegacy ? "$[[ inputs.ref ]]" : "$[[ component.sha ]]"),
  ...Object.entries(fixed).map(([name, value]) => variable(name, value)),
  ...Object.keys(inputs).map((name) => variable(variableFor(name), `$[[ inputs.${name} ]]`)),
].join("\n")}
  script:
    - |
      if [ -f "\${CI_SERVER_TLS_CA_FILE:-}" ]; then export GIT_SSL_CAINFO="$CI_SERVER_TLS_CA_FILE"; fi
      bundle=$(mktemp -d)
      git init --quiet "$bundle"
      git -C "$bundle" -c credential.helper= \\
        -c credential.helper='!f() { echo username=gitlab-ci-token; echo "password=$CI_JOB_TOKEN"; }; f' \\
        fetch --quiet --depth 1 -- "$CI_SERVER_URL/$SHIPGATE_COMPONENT_PROJECT.git" "$SHIPGATE_COMPONENT_REF" ||
        { echo "shipgate could not be fetched. Set the input 'project' to the path of the component's project." >&2; exit 2; }
      git -C "$bundle" checkout --quiet FETCH_HEAD -- dist
    - node "$bundle/dist/cli.js" ci
  artifacts:
    when: always
    expire_in: 30 days
    paths:
${paths.map((path) => `      - ${path}`).join("\n")}
    reports:
${Object.entries(reports)
  .map(([kind, path]) => `      ${kind}: ${path}`)
  .join("\n")}
`;
}

export const files = () =>
  Object.fromEntries(
    Object.entries(COMPONENTS).flatMap(([name, component]) => [
      [`templates/${name}.yml`, template(component, false)],
      [`templates/${name}-legacy.yml`, template(component, true)],
    ]),
  );
