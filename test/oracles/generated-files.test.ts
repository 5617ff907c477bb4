import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import Ajv from "ajv";
import fc from "fast-check";
import { load } from "js-yaml";
import { expect, test } from "vitest";
import { settingsSchema } from "../../src/tasks/init/schema.ts";
import { SETTINGS_TEXT, workflowText } from "../../src/tasks/init/texts.ts";
import { PROJECTS } from "../engines/config-files/projects.ts";
import { EVERY_OPTION } from "../engines/html-starter/samples.ts";
import { awkwardText } from "../support/awkward-text.ts";
import { run } from "../support/bundle.ts";
import { blockers, draft } from "../support/generators.ts";
import { scratch } from "../support/repository.ts";
import { CURRENT, NODE, packageIn } from "./configs/project.ts";
import { firstThatExists, npmTool, toolEnv, TOOLS } from "./tools.ts";

const texts = fc.sample(awkwardText, { seed: 10, numRuns: 150 });
const unblocked = (drafts) => drafts.filter((result) => blockers(result).length === 0).map(({ text }) => text);
const numbered = (contents, nameOf) => Object.fromEntries(contents.map((text, index) => [nameOf(index), text]));

function nginxTest(servers) {
  const temporary = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map((kind) => `${kind}_temp_path tmp;`);
  const cwd = scratch({
    "nginx.conf": `pid nginx.pid; error_log stderr; events {} http { access_log off; ${temporary.join(" ")} include conf.d/*.conf; }`,
    ...numbered(servers, (index) => `conf.d/${index}.conf`),
  });
  const certificate =
    "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=localhost -out a.pem -keyout a.key";
  execFileSync("openssl", certificate.split(" "), { cwd, stdio: "ignore" });
  const nginx = firstThatExists("nginx", path.join(TOOLS, "usr/sbin/nginx"));
  return run(nginx, ["-t", "-q", "-e", "stderr", "-p", cwd, "-c", "nginx.conf"], { cwd, env: toolEnv });
}

// Only root may bind a port below 1024, and `nginx -t` binds.
const nginx = (spec) => draft("nginx", { port: 18080, ...spec });

test.each([
  {},
  { gzip: false, websocket: true, "max-body-size": "20m", "server-name": ["*.example.com", ".example.org", "www.*"] },
  { "ssl-certificate": "a.pem", "ssl-certificate-key": "a.key", "proxy-pass": "https://[::1]:8443/api/" },
  {
    settings: { "location ~ \\.(png|jpe?g){1}$": { expires: "7d" }, "location = /up": { return: [200, "all; well"] } },
  },
])("nginx -t passes, with no warning, for %j", async (spec) => {
  expect(await nginxTest([nginx(spec).text])).toMatchObject({ status: 0, stderr: "" });
});

test("nginx reads any custom value as one argument", async () => {
  // `default_type` takes exactly one argument, and expands no variable.
  const servers = unblocked(
    texts.map((text, index) => nginx({ "server-name": `s${index}`, settings: { default_type: text } })),
  );
  expect(servers.length).toBeGreaterThan(50);
  expect(await nginxTest(servers)).toMatchObject({ status: 0, stderr: "" });
  expect((await nginxTest([nginx({ settings: { default_type: ["a", "b"] } }).text])).status).toBe(1);
});

test("BuildKit parses every Dockerfile", async () => {
  const dockerfiles = [
    ...Object.values(PROJECTS).map((files) => draft("dockerfile", {}, files).text),
    ...texts.map(
      (text) => draft("dockerfile", { command: text, "build-command": text, settings: { labels: { a: text } } }).text,
    ),
  ];
  const files = numbered(dockerfiles, (index) => `${index}/Dockerfile`);
  const tally = path.join(npmTool("@wharflab/tally-linux-x64"), "bin/tally");
  const args = ["lint", "--slow-checks=off", "--ignore", "*", ...Object.keys(files)];
  expect(await run(tally, args, { cwd: scratch(files) })).toMatchObject({ status: 0 });
});

test("html-validate passes every page", async () => {
  const specs = [
    {},
    EVERY_OPTION,
    { ...EVERY_OPTION, "script-loading": "defer" },
    ...texts.map((text) => ({ title: text, intro: text, description: text })),
  ];
  const cwd = scratch({
    // A doctype in lower case is as valid, and is what the page has.
    ".htmlvalidate.json": JSON.stringify({
      root: true,
      extends: ["html-validate:recommended"],
      rules: { "doctype-style": ["error", { style: "lowercase" }], "long-title": "off" },
    }),
    ...numbered(
      specs.map((spec) => draft("html", spec).text),
      (index) => `${index}.html`,
    ),
  });
  const validate = path.join(packageIn(CURRENT, "html-validate"), "bin/html-validate.mjs");
  expect(await run(NODE, [validate, "--max-warnings", "0", "."], { cwd })).toMatchObject({ status: 0, stdout: "" });
});

/** GitHub's parser imports JSON in a way that only a bundler accepts. */
function workflowParser() {
  const { buildSync } = createRequire(import.meta.url)(packageIn(CURRENT, "esbuild"));
  const outfile = path.join(scratch(), "parser.cjs");
  const entry = fs.realpathSync(path.join(packageIn(CURRENT, "@actions/workflow-parser"), "dist/index.js"));
  buildSync({ entryPoints: [entry], bundle: true, platform: "node", outfile });
  return createRequire(import.meta.url)(outfile);
}

test("GitHub's parser accepts every workflow, and the one of init", async () => {
  const { parseWorkflow, convertWorkflowTemplate, NoOperationTraceWriter } = workflowParser();
  const errorsIn = async (content) => {
    const { context, value } = parseWorkflow({ name: "ci.yml", content }, new NoOperationTraceWriter());
    if (value) await convertWorkflowTemplate(context, value);
    return context.errors.getErrors().map(({ message }) => message);
  };
  const trigger = "push pull_request merge_group workflow_dispatch workflow_call release schedule";
  const workflows = [
    ...Object.values(PROJECTS).map((files) => draft("github-workflow", {}, files).text),
    draft("github-workflow", { trigger, branches: ["release/**"], settings: { env: { A: 1 } } }).text,
    ...unblocked(texts.map((text) => draft("github-workflow", { name: text, "build-command": text }))),
    workflowText({ repository: "acme/shipgate", ref: "v1" }, "main"),
  ];
  for (const workflow of workflows) expect(await errorsIn(workflow), workflow).toEqual([]);
  expect(await errorsIn(workflows[0].replace("runs-on", "runs"))).not.toEqual([]);
});

test("the schema accepts the settings of init with every example switched on, and refuses a misspelling", () => {
  const isValid = new Ajv().compile(JSON.parse(settingsSchema()));
  expect(isValid(load(SETTINGS_TEXT.replace(/^# (?= |[a-z-]+:(?! \$))/gm, "")))).toBe(true);
  expect(
    [{ "fail-om": "error" }, { generated: [{ output: "a", generator: "ngnix" }] }].map((data) => isValid(data)),
  ).toEqual([false, false]);
});
