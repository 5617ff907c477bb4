import type { RepoView } from "../../../core/repo-view.ts";
import type { DataMap } from "../../../core/yaml/data.ts";

export interface Sample {
  image: string;
  stages: string[];
  variables?: DataMap;
  default?: DataMap;
  jobs: DataMap[];
}

const ON_DEFAULT_BRANCH = "$CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH";
const junit = (path: string) => ({ when: "always", expire_in: "1 week", reports: { junit: path } });

/** Staging follows the default branch, and production waits for a person. */
function deployments(built: string, checks: string[], what: string): DataMap[] {
  const deploy = (environment: string, needs: string[], rule: DataMap) => ({
    name: `deploy_${environment}`,
    stage: "deploy",
    needs,
    interruptible: false,
    environment: { name: environment },
    resource_group: environment,
    rules: [{ if: ON_DEFAULT_BRANCH, ...rule }],
    script: [`echo "Replace this line with the command that deploys ${what} to ${environment}."`],
  });
  return [
    deploy("staging", [built, ...checks], {}),
    deploy("production", [built, "deploy_staging"], { when: "manual" }),
  ];
}

export type SampleName = "node" | "python" | "container";

export const SAMPLES: Readonly<Record<SampleName, Sample>> = {
  node: {
    image: "node:24",
    stages: ["build", "test", "deploy"],
    variables: { npm_config_cache: "$CI_PROJECT_DIR/.npm" },
    default: { interruptible: true },
    jobs: [
      {
        name: ".node",
        cache: { key: { files: ["package-lock.json"] }, paths: [".npm/"] },
        before_script: ["npm ci --prefer-offline"],
      },
      {
        name: "build",
        extends: ".node",
        stage: "build",
        script: ["npm run build --if-present"],
        artifacts: { paths: ["dist/"], expire_in: "1 week" },
      },
      { name: "lint", extends: ".node", stage: "test", needs: [], script: ["npm run lint --if-present"] },
      {
        name: "unit_tests",
        extends: ".node",
        stage: "test",
        needs: ["build"],
        image: "node:$NODE_VERSION",
        parallel: { matrix: [{ NODE_VERSION: ["22", "24"] }] },
        script: ["npm test"],
      },
      { name: "audit", stage: "test", needs: [], allow_failure: true, script: ["npm audit --audit-level=high"] },
      ...deployments("build", ["lint", "unit_tests"], "dist/"),
    ],
  },
  python: {
    image: "python:3.13-slim",
    stages: ["build", "test", "deploy"],
    variables: { PIP_CACHE_DIR: "$CI_PROJECT_DIR/.cache/pip" },
    default: { interruptible: true, cache: { key: { files: ["requirements.txt"] }, paths: [".cache/pip/"] } },
    jobs: [
      {
        name: ".pytest",
        stage: "test",
        needs: [],
        before_script: ["pip install -r requirements.txt pytest"],
        artifacts: junit("report.xml"),
      },
      {
        name: "package",
        stage: "build",
        script: ["pip install build", "python -m build"],
        artifacts: { paths: ["dist/"], expire_in: "1 week" },
      },
      { name: "lint", stage: "test", needs: [], script: ["pip install ruff", "ruff check ."] },
      {
        name: "unit_tests",
        extends: ".pytest",
        image: "python:$PYTHON_VERSION-slim",
        parallel: { matrix: [{ PYTHON_VERSION: ["3.12", "3.13"] }] },
        script: ["pytest tests/unit --junitxml=report.xml"],
      },
      {
        name: "integration_tests",
        extends: ".pytest",
        services: [{ name: "postgres:17", alias: "db" }],
        variables: {
          POSTGRES_DB: "app",
          POSTGRES_HOST_AUTH_METHOD: "trust",
          DATABASE_URL: "postgresql://postgres@db/app",
        },
        script: ["pytest tests/integration --junitxml=report.xml"],
      },
      ...deployments("package", ["lint", "unit_tests", "integration_tests"], "dist/"),
    ],
  },
  container: {
    image: "alpine:3.22",
    stages: ["build", "test", "deploy"],
    variables: { IMAGE: "$CI_REGISTRY_IMAGE:$CI_COMMIT_SHA" },
    default: { interruptible: true },
    jobs: [
      {
        name: ".docker",
        "docker-in-docker": true,
        before_script: [
          'echo "$CI_REGISTRY_PASSWORD" | docker login --username "$CI_REGISTRY_USER" --password-stdin "$CI_REGISTRY"',
        ],
      },
      {
        name: "build_image",
        extends: ".docker",
        stage: "build",
        script: ['docker build --pull --tag "$IMAGE" .', 'docker push "$IMAGE"'],
      },
      {
        name: "smoke_test",
        extends: ".docker",
        stage: "test",
        needs: ["build_image"],
        script: ['docker run --detach --name app "$IMAGE"', "sleep 5", "docker logs app", "docker top app"],
      },
      ...deployments("build_image", ["smoke_test"], "$IMAGE"),
    ],
  },
};

const MARKERS: readonly [string, SampleName][] = [
  ["package.json", "node"],
  ["requirements.txt", "python"],
  ["pyproject.toml", "python"],
  ["Dockerfile", "container"],
];

/** The sample that suits a project, and the file that says so. */
export const sampleFor = (view: RepoView) => MARKERS.find(([path]) => view.has(path));
