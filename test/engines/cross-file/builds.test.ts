import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { across, findingsIn } from "../../support/across.ts";

const IMAGE = "FROM node:24-slim AS build\nARG VERSION\nCOPY app.js .\nFROM node:24-slim AS release\nUSER node\n";
const REPO = { Dockerfile: IMAGE, "app.js": "", "api/Dockerfile": IMAGE.replace("release", "api"), "api/app.js": "" };

/** A job whose script begins on line 3. */
const job = (lines, rest = "") =>
  `image-build:\n  script:\n${lines.map((line) => `    - ${JSON.stringify(line)}\n`).join("")}${rest}`;
const inPipeline = (text, files = {}) =>
  across({ ".gitlab-ci.yml": text, ...REPO, ...files }).map((each) => each.replace(".gitlab-ci.yml", ""));

describe("commands in GitLab jobs", () => {
  test.each([
    ["docker build --target runtime .", "missing-stage"],
    ["docker image build --target=runtime .", "missing-stage"],
    [
      "sudo docker -H tcp://docker:2375 buildx build --push --platform linux/arm64 -t $IMAGE --target runtime .",
      "missing-stage",
    ],
    ["podman build --target runtime .", "missing-stage"],
    ["buildah --storage-driver vfs bud --target runtime", "missing-stage"],
    [
      '/kaniko/executor --context "$CI_PROJECT_DIR" --dockerfile "${CI_PROJECT_DIR}/Dockerfile" --target runtime',
      "missing-stage",
    ],
    ["/kaniko/executor --context dir://$CI_PROJECT_DIR/web --no-push", "missing-build-path"],
    ["/kaniko/executor -c $CI_PROJECT_DIR -f docker/Dockerfile", "missing-build-path"],
    ["docker build -f Dockerfile.prod .", "missing-build-path"],
    ["docker build -fDockerfile.prod .", "missing-build-path"],
    ["buildah build -f Containerfile.prod .", "missing-build-path"],
    ["buildah bud -t shop -f Containerfile.prod", "missing-build-path"],
    ["docker build ./web", "missing-build-path"],
    ["cd api && docker build --target release .", "missing-stage"],
    ["(cd api; docker build --target release .)", "missing-stage"],
    ["cd api && docker build -f api/Dockerfile .", "missing-build-path"],
    [
      "echo $TOKEN | docker login -u ci --password-stdin; docker pull x || true; docker build web",
      "missing-build-path",
    ],
    [
      "mkdir -p /kaniko/.docker && echo {} > /kaniko/.docker/config.json && /kaniko/executor -c web",
      "missing-build-path",
    ],
  ])("%s fails", (line, rule) => expect(inPipeline(job([line]))).toEqual([`error ${rule} :3`]));

  test.each([
    "docker build --target RELEASE --build-arg VERSION=1 --build-arg HTTP_PROXY --build-arg BUILDKIT_INLINE_CACHE=1 .",
    "cd api && docker build --target api .",
    "cd api && docker build --target release ..",
    "cd api; cd $CI_PROJECT_DIR; docker build --target release $(pwd)",
    "pushd api; popd; docker build --target release .",
    "(cd api && docker build --target api .); docker build --target release .",
    "/kaniko/executor --context $CI_PROJECT_DIR --context-sub-path api --dockerfile api/Dockerfile --target api",
    'docker build -f "$SERVICE/Dockerfile" --target runtime .',
    "docker build --target $STAGE --build-arg $NAME=1 .",
    "docker build $FLAGS --target runtime .",
    "cd $SERVICE && docker build --target runtime .",
    'if [ -n "$A" ]; then cd api; fi; docker build --target api .',
    '[ -n "$A" ] && cd api; docker build --target api .',
    "for d in web shop; do docker build $d; done",
    "build() { docker build --target api .; }; cd api; build",
    "if [ -f web/Dockerfile ]; then docker build web; fi",
    "docker build -f Dockerfile.prod https://example.com/shop.git",
    "docker build --target runtime - < api/Dockerfile",
    "docker build -f - --target runtime .",
    "docker build -f /tmp/Dockerfile ../other",
    String.raw`docker build -f .\api\Dockerfile .`,
    "./generate.sh && docker build -f Dockerfile.prod .",
    "envsubst < Dockerfile.in > Dockerfile.prod; docker build -f Dockerfile.prod .",
    "cp api/Dockerfile . && docker build --target api .",
    "sed -i s/release/runtime/ Dockerfile; docker build --target runtime .",
    "git checkout v1; docker build --target runtime .",
    "echo docker build web",
    "docker compose build web",
    "ssh host docker build web",
  ])("%s is not reported", (line) => expect(inPipeline(job([line]))).toEqual([]));

  test("follows cd from before_script and line to line, but not into after_script", () => {
    const rest = "  before_script: [cd api]\n  after_script: [docker build --target api .]\n";
    expect(inPipeline(job(["docker build --target api .", "cd ..", "docker build --target release ."], rest))).toEqual([
      "error missing-stage :7",
    ]);
  });

  test("points into a block, at the word", () => {
    const text =
      "image-build:\n  script:\n    - |\n      docker build \\\n        --build-arg VERSON=1 \\\n        .\n";
    expect(findingsIn({ ".gitlab-ci.yml": text, ...REPO })).toMatchObject([
      {
        rule: "cross-file/undeclared-build-arg",
        line: 5,
        column: 21,
        suggestion: "Did you mean `VERSION`?",
        related: [{ path: "Dockerfile", line: 2 }],
      },
    ]);
  });

  test.each([
    ["a variable", "  variables: {DIR: web}\n", ["warning missing-build-path :3"]],
    ["a matrix", "  parallel: {matrix: [{DIR: [api, web]}]}\n", ["warning missing-build-path :3"]],
    ["a variable that a rule sets", "  variables: {DIR: web}\n  rules: [{if: $A, variables: {DIR: api}}]\n", []],
    ["a variable that a form asks for", "variables: {DIR: {value: web, description: Which}}\n", []],
    ["a variable that refers to itself", "  variables: {DIR: $DIR$DIR}\n", []],
    [
      "a dotenv report",
      "  variables: {DIR: web}\nplan:\n  stage: build\n  script: [x]\n  artifacts: {reports: {dotenv: a.env}}\n",
      [],
    ],
    [
      "an artifact",
      "  variables: {DIR: web}\nplan:\n  stage: build\n  script: [x]\n  artifacts: {paths: [web/]}\n",
      [],
    ],
    ["`exists`", "  variables: {DIR: web}\n  rules: [{exists: [web/Dockerfile]}]\n", []],
    ["no checkout", "  variables: {DIR: web, GIT_STRATEGY: none}\n", []],
  ])("with %s", (_, rest, expected) => expect(inPipeline(job(["docker build $DIR"], rest))).toEqual(expected));

  test("only warns after a step that it cannot see", () => {
    expect(inPipeline(job(["./prepare.sh", "docker build --target runtime ."]))).toEqual(["warning missing-stage :4"]);
  });

  test("reports a template once, where it is written, and lets its users share arguments", () => {
    const files = {
      "ci/image.yml": ".image:\n  script:\n    - docker build --build-arg VERSION --build-arg UNUSED $DIR\n",
      "web/Dockerfile": "FROM nginx:1\n",
    };
    const text =
      "include: ci/image.yml\na: {extends: .image, variables: {DIR: api}}\nb: {extends: .image, variables: {DIR: web}}\n";
    expect(inPipeline(text, files)).toEqual(["warning undeclared-build-arg ci/image.yml:3"]);
  });

  test("leaves alone what git ignores, a submodule, a broken Dockerfile and a repository of templates", () => {
    expect(inPipeline(job(["docker build web"]), { ".gitignore": "web/\n" })).toEqual([]);
    expect(inPipeline(job(["docker build libs/web/image"]), { "libs/web": "" })).toEqual([]);
    expect(inPipeline(job(["docker build --target runtime ."]), { Dockerfile: "FORM x\n" })).toEqual([]);
    expect(across({ ".gitlab-ci.yml": job(["docker build ."]) })).toEqual([]);
  });

  test("no script makes a rule throw", () => {
    const words =
      "docker build buildah bud /kaniko/executor -f --target --build-arg -c . api cd pushd popd ( ) && || ; $A A=$A$A '' - -- = > cp mv \\ { }".split(
        " ",
      );
    const script = fc.array(fc.constantFrom("docker build", ...words), { maxLength: 12 }).map((each) => each.join(" "));
    const isPlaced = (lines) => findingsIn({ ".gitlab-ci.yml": job(lines), ...REPO }).every(({ line }) => line >= 3);
    fc.assert(fc.property(fc.array(script, { minLength: 1, maxLength: 3 }), isPlaced), { seed: 11, numRuns: 400 });
  });
});

describe("Compose files", () => {
  const service = (build) => `services:\n  web:\n    build: ${build}\n`;
  test.each([
    ["./web", ["warning missing-build-path compose.yaml:3"]],
    ["{context: api, dockerfile: Dockerfile.prod}", ["warning missing-build-path compose.yaml:3"]],
    ["{context: api, target: release}", ["error missing-stage compose.yaml:3"]],
    ["{args: [VERSION, TAG=1]}", ["warning undeclared-build-arg compose.yaml:3"]],
    ["{args: {VERSION: 1, TAG: 1}}", ["warning undeclared-build-arg compose.yaml:3"]],
    ["{context: api, dockerfile: ../Dockerfile, target: release}", []],
    ['{context: "${DIR:-web}"}', []],
    ['{target: "${STAGE:-runtime}"}', []],
    ["https://example.com/shop.git#main:web", []],
    ["../sibling", []],
    ["./target/docker", []],
    ['{context: api, dockerfile_inline: "FROM scratch AS a", target: a}', []],
  ])("build: %s", (build, expected) => expect(across({ "compose.yaml": service(build), ...REPO })).toEqual(expected));

  test("services that pass one argument to one Dockerfile share a finding, whichever comes first", () => {
    const entry = (name, context = ".") => `  ${name}:\n    build: {context: ${context}, args: [TAG=${name}]}\n`;
    const check = (...entries) => findingsIn({ "compose.yaml": `services:\n${entries.join("")}`, ...REPO });
    const findings = check(entry("web"), entry("cron"), entry("api", "api"), entry("queue"));
    expect(findings).toMatchObject([
      { line: 3, message: expect.stringContaining("in 3 places"), related: [{ line: 2 }, { line: 5 }, { line: 9 }] },
      { line: 7, related: [{ path: "api/Dockerfile" }] },
    ]);
    expect(check(entry("queue"))[0]!.fingerprint).toBe(findings[0]!.fingerprint);
  });

  test("names a missing Dockerfile by the reading under which most of its path exists", () => {
    const files = { "stacks/compose.paid.yaml": service("{context: ., dockerfile: api/billing/Dockerfile}"), ...REPO };
    expect(findingsIn(files).map(({ message }) => message)).toEqual([
      "The Dockerfile `api/billing/Dockerfile` does not exist.",
    ]);
  });

  test("does not quote an argument's secret value", () => {
    const findings = findingsIn({ "compose.yaml": service("{args: [DB_PASS=tr0ub4dor]}"), ...REPO });
    expect(findings.map(({ excerpt }) => excerpt)).toEqual(["    build: {args: [DB_PASS=*********]}"]);
  });

  test("keeps projects that lie side by side apart", () => {
    const files = { "api/compose.yaml": service("{target: x}"), "other/compose.yaml": service("../api"), ...REPO };
    expect(across(files)).toEqual(["error missing-stage api/compose.yaml:3"]);
  });

  test("lays a file over the default one", () => {
    const over = (name, target) =>
      across({ "compose.yaml": service("./api"), [name]: service(`{target: ${target}}`), ...REPO });
    expect([
      over("compose.override.yaml", "api"),
      over("compose.prod.yaml", "api"),
      over("deploy/compose.prod.yaml", "api"),
    ]).toEqual([[], [], []]);
    expect(over("compose.override.yaml", "release")).toEqual(["error missing-stage compose.override.yaml:3"]);
  });

  test("takes paths that only fit a folder above as meant for --project-directory", () => {
    expect(across({ "deploy/compose.yaml": service("./api"), ...REPO })).toEqual([]);
    expect(across({ "deploy/compose.yaml": service("."), ...REPO })).toEqual([
      "warning missing-build-path deploy/compose.yaml:3",
    ]);
  });
});

describe("GitHub workflows", () => {
  const inWorkflow = (steps, rest = "", on = "push") => {
    const text = `on: ${on}\njobs:\n  image:\n    steps:\n      - uses: actions/checkout@v5\n${steps.map((step) => `      - ${step}\n`).join("")}${rest}`;
    return across({ ".github/workflows/ci.yml": text, ...REPO }).map((each) =>
      each.replace(".github/workflows/ci.yml", ""),
    );
  };
  const action = (inputs) => `{uses: docker/build-push-action@v6, with: {${inputs}}}`;

  test.each([
    ["target: runtime", ["error missing-stage :6"]],
    ["context: api, target: release", ["error missing-stage :6"]],
    ["context: web", ["error missing-build-path :6"]],
    ["context: ., file: docker/Dockerfile", ["error missing-build-path :6"]],
    [String.raw`build-args: "VERSION=1\nTAG=${"${{ github.sha }}"}"`, ["warning undeclared-build-arg :6"]],
    ["context: api, file: api/Dockerfile, target: api", []],
    ['context: "{{defaultContext}}:api", file: Dockerfile, target: api', []],
    ['context: "${{ inputs.folder }}", target: runtime', []],
    ['context: ., file: "${{ steps.plan.outputs.file }}", target: runtime', []],
  ])("build-push-action with %s", (inputs, expected) => expect(inWorkflow([action(inputs)])).toEqual(expected));

  test("reads `run` in its working directory, and a matrix", () => {
    expect(inWorkflow(["{run: docker build --target release ., working-directory: api}"])).toEqual([
      "error missing-stage :6",
    ]);
    const matrix = "    strategy: {matrix: {dir: [api, web]}}\n";
    expect(inWorkflow(["run: docker build -t ${{ github.sha }} ${{ matrix.dir }}"], matrix)).toEqual([
      "warning missing-build-path :6",
    ]);
  });

  test("knows that earlier steps reach a folder but not the commit", () => {
    const download = "uses: actions/download-artifact@v5";
    expect(inWorkflow([download, action("context: web")])).toEqual([]);
    expect(inWorkflow([download, action("file: web/Dockerfile")])).toEqual(["error missing-build-path :7"]);
  });

  test("leaves alone what runs on another repository's files", () => {
    expect(inWorkflow([action("context: web")], "", "workflow_call")).toEqual([]);
    expect(
      inWorkflow(["{uses: actions/checkout@v5, with: {repository: a/b}}", action("context: ., target: x")]),
    ).toEqual([]);
  });
});
