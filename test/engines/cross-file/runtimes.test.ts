import { expect, test } from "vitest";
import { across } from "../../support/across.ts";

const from = (image) => `FROM ${image}\nCOPY . .\n`;
const job = (image, script = "npm test", name = "test", rest = "") =>
  `${name}:\n  image: ${image}\n  script: [${script}]\n${rest}`;
const setUp = (inputs, rest = "") => ({
  ".github/workflows/ci.yml": `on: push\njobs:\n  test:\n    steps:\n      - {uses: actions/setup-node@v5, with: {${inputs}}}\n      - run: npm test\n${rest}`,
});
const NODE = { ".nvmrc": "v22.11.0\n" };
const GO = { "go.mod": "module example.com/a\n\ngo 1.24.2\n" };
const CI = ".gitlab-ci.yml";

test.each([
  ["an image and .nvmrc", { ...NODE, Dockerfile: from("node:24-slim") }, ["Dockerfile:1"]],
  ["two stages, once", { ...NODE, Dockerfile: from("node:24") + from("node:24-slim") }, ["Dockerfile:1"]],
  ["an argument's default", { ...NODE, Dockerfile: `ARG V=20\n${from("node:${V}-alpine")}` }, ["Dockerfile:2"]],
  ["a mirror", { ...NODE, Dockerfile: from("public.ecr.aws/docker/library/node:20") }, ["Dockerfile:1"]],
  ["a package below the version file", { ...NODE, "api/Dockerfile": from("node:20") }, ["api/Dockerfile:1"]],
  ["a release's code name", { ".nvmrc": "lts/iron\n", Dockerfile: from("node:22") }, ["Dockerfile:1"]],
  ["Python's minor version", { ".python-version": "3.12.4\n", Dockerfile: from("python:3.13-slim") }, ["Dockerfile:1"]],
  [
    ".tool-versions",
    { ".tool-versions": "ruby 3.3.0\nnodejs 22.1.0\n", Dockerfile: from("node:24") },
    ["Dockerfile:1"],
  ],
  [
    "a Go older than go.mod",
    { ...GO, Dockerfile: from("golang:1.23"), [CI]: job("golang:1.24.1", "go test") },
    [`${CI}:2`, "Dockerfile:1"],
  ],
  ["a job and .nvmrc", { ...NODE, [CI]: job("node:20") }, [`${CI}:2`]],
  ["a job and the image", { Dockerfile: from("node:24"), [CI]: job("node:22") }, [`${CI}:2`]],
  [
    "a job that an upgrade missed",
    { ...NODE, [CI]: job("node:22") + job("node:20", "npm run lint", "lint") },
    [`${CI}:5`],
  ],
  [
    "a default image, once",
    { ...NODE, [CI]: "default: {image: 'node:$V'}\nvariables: {V: 20}\na: {script: [x]}\nb: {script: [x]}\n" },
    [`${CI}:1`],
  ],
  ["setup-node", { ...NODE, ...setUp("node-version: 20.x") }, [".github/workflows/ci.yml:5"]],
])("disagree: %s", (_, files, places) => {
  expect(across(files)).toEqual(places.map((place) => `warning runtime-drift ${place}`));
});

test.each([
  ["another minor of Node.js", { ...NODE, Dockerfile: from("node:22.3-slim"), [CI]: job("node:22") }],
  ["a floating tag", { ...NODE, ".python-version": "3.12\n", Dockerfile: from("node:lts") + from("python:3") }],
  ["a floating version file", { ".nvmrc": "lts/*\n", Dockerfile: from("node:24") }],
  ["several Pythons", { ".python-version": "3.12\n3.13\n", Dockerfile: from("python:3.13") }],
  ["a later Go", { ...GO, Dockerfile: from("golang:1.25") + from("golang:1.24") }],
  [
    "a nearer version file",
    { ...NODE, "api/.nvmrc": "20\n", "api/Dockerfile": from("node:20"), [CI]: job("node:20", "cd api, npm ci") },
  ],
  ["another package's version file", { "web/.nvmrc": "20\n", "api/Dockerfile": from("node:22") }],
  [
    "a tool's image and an example",
    { ...NODE, "tools/Dockerfile": "FROM node:20\n", "examples/a/Dockerfile": from("node:20") },
  ],
  ["another image called node", { ...NODE, Dockerfile: from("kindest/node:1.31") }],
  [
    "a version in the name",
    { ...NODE, "Dockerfile.node20": from("node:20"), [CI]: job("node:20", "npm test", "test-node20") },
  ],
  [
    "an argument that the build passes",
    { ...NODE, Dockerfile: `ARG V=20\n${from("node:$V")}`, [CI]: job("docker:28", "docker build --build-arg V=22 .") },
  ],
  ["a matrix", { ...NODE, [CI]: job("node:$V", "npm test", "test", "  parallel: {matrix: [{V: [20, 22]}]}\n") }],
  [
    "a workflow's matrix",
    { ...NODE, ...setUp('node-version: "${{ matrix.v }}"', "    strategy: {matrix: {v: [20, 22]}}\n") },
  ],
  ["a job that runs a tool", { Dockerfile: from("node:24"), [CI]: job("node:20", "npx semantic-release") }],
  [
    "images of several versions",
    { "a/Dockerfile": from("node:24"), "b/Dockerfile": from("node:22"), [CI]: job("node:20") },
  ],
  ["a version that only a run knows", { ...NODE, [CI]: job("node:$V"), ...setUp("node-version-file: .nvmrc") }],
])("agree: %s", (_, files) => expect(across(files)).toEqual([]));
