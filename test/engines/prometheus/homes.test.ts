import { describe, expect, test } from "vitest";
import { DEFAULT_LINT_SETTINGS } from "../../../src/core/lint/settings.ts";
import { SourceFile } from "../../../src/core/text/source-file.ts";
import { prometheusDetector } from "../../../src/engines/prometheus/detect.ts";
import { inventoryOf } from "../../../src/engines/prometheus/inventory.ts";
import { prometheusLinter } from "../../../src/engines/prometheus/linter.ts";
import { findings, found, indent, job } from "./support.ts";
import { memoryView } from "../../support/view.ts";

const JOBS = "- job_name: app\n  scrape_interval: 15\n  static_configs:\n    - targets: [app:80]\n";
const CONFIG = `scrape_configs:\n${JOBS}`;
const configMap = (text) => `apiVersion: v1\nkind: ConfigMap\ndata:\n  any.yml: |\n${indent(text, 4)}`;
const secret = (text) =>
  `apiVersion: v1\nkind: Secret\nmetadata: {name: more}\nstringData:\n  jobs: |\n${indent(text, 4)}`;
const collector = (text) => `receivers:\n  prometheus/own:\n    config:\n${indent(text, 6)}`;

function outcomeOf(text, path = "a.yml", files = {}) {
  const context = { view: memoryView(files), settings: DEFAULT_LINT_SETTINGS, forced: false, known: () => [] };
  return prometheusLinter.check(new SourceFile(path, text), context);
}

test.each([
  ["a file of any name", CONFIG],
  ["a list of jobs", JOBS],
  ["a ConfigMap among other documents", `kind: Namespace\n---\n${configMap(CONFIG)}`],
  ["a ConfigMap beside alert templates", `${configMap(CONFIG)}  rules.yml: |\n    summary: {{ $labels.job }}\n`],
  ["a List of manifests", `kind: List\nitems:\n  -\n${indent(configMap(CONFIG), 4)}`],
  ["a Secret", secret(JOBS)],
  ["a chart's server files", `prometheus:\n  serverFiles:\n    prometheus.yml:\n${indent(CONFIG, 6)}`],
  ["a chart's named jobs", "scrapeConfigs:\n  app:\n    enabled: true\n    job_name: ''\n    scrape_interval: 15\n"],
  ["a chart's server settings", "server:\n  replicas: 2\n  global:\n    scrape_interval: 15\n"],
  ["a chart's string of jobs", `extraScrapeConfigs: |\n${indent(JOBS, 2)}`],
  ["an operator's jobs", `prometheus:\n  prometheusSpec:\n    additionalScrapeConfigs:\n${indent(JOBS, 6)}`],
  ["a collector", collector(CONFIG)],
  ["a collector in a ConfigMap", configMap(collector(CONFIG))],
  ["a collector's resource", `kind: OpenTelemetryCollector\nspec:\n  config: |\n${indent(collector(CONFIG), 4)}`],
])("a fault in %s is at its place in the outer file", (_, text) => {
  const file = new SourceFile("deploy/a.yaml", text);
  const { line, column } = file.spanOf({ start: text.indexOf("15"), end: text.indexOf("15") });
  expect(prometheusDetector.byContent(file)).toBe(true);
  expect(findings(text, { path: file.path })).toMatchObject([{ rule: "prometheus/invalid-duration", line, column }]);
});

test.each([
  ["a.yml", `positions: {filename: /p}\n${CONFIG}`, "Promtail"],
  ["a.yml", configMap(`${CONFIG}  pipeline_stages: []\n`), "Promtail"],
  ["a.yml", `object_storage: {}\n${CONFIG}`, "Parca"],
  ["prometheus.yml.j2", CONFIG, "template"],
  ["prometheus-template.yml", CONFIG, "template"],
  ["a.yml", `${CONFIG}  scheme: {{ scheme }}\n`, "template"],
  ["a.yml", `{% if a %}\n${CONFIG}{% endif %}\n`, "template"],
  ["a.yml", configMap(`${CONFIG}{{- toYaml .Values.more }}\n`), "template"],
])("%s is skipped with a reason: %#", (path, text, reason) => {
  expect(outcomeOf(text, path)).toEqual({ problems: [], skipped: expect.stringContaining(reason) });
});

test.each([
  "rule_files: [a.yml]\nevaluation_interval: 1m\ntests: []\n",
  "kind: Prometheus\nspec:\n  additionalScrapeConfigs: {name: more, key: jobs}\n",
  "global: {scrape_timeout_offset: 1s}\njobs:\n  - job_name: db\n    static_configs: []\n",
])("another tool's file is passed over in silence: %#", (text) => expect(outcomeOf(text).skipped).toBe(true));

test("the detector opens YAML of any name, and other files only on a telling path", () => {
  const paths = [
    "a.yml",
    "b/c.YAML",
    "prometheus.yml.tpl",
    "prometheus/config",
    "prom.json",
    "package.json",
    "a.yml.bak",
    "prom.go",
  ];
  expect(paths.filter((path) => prometheusDetector.byPath(path))).toEqual(paths.slice(0, 5));
  expect(prometheusDetector.byContent(new SourceFile("start-prom", `#!/bin/sh\ncat <<END\n${CONFIG}END\n`))).toBe(
    false,
  );
});

test("a parse error inside a ConfigMap is on the outer line", () => {
  expect(found(configMap("scrape_configs:\n- job_name: a\n   scheme: http\n"))).toEqual(["syntax:7"]);
});

describe("dialects", () => {
  const slow = "- job_name: a\n  scrape_timeout: 90s\n  static_configs: [{targets: ['$(HOST):80']}]\n";

  test("jobs whose global section is elsewhere are not held to the default interval", () => {
    expect(found(secret(slow))).toEqual([]);
    expect(found(`scrape_configs:\n${slow}`)).toEqual(["timeout-exceeds-interval:3"]);
  });

  test("an operator refuses jobs under `scrape_configs`", () => {
    const resource = "kind: Prometheus\nspec: {additionalScrapeConfigs: {name: more, key: jobs}}\n";
    const setup = { files: { "p.yml": resource }, known: [{ path: "p.yml", kind: "prometheus" }] };
    expect(found(secret(job("scheme: http")))).toEqual([]);
    expect(found(secret(job("scheme: http")), setup)).toEqual(["wrong-type:6"]);
  });

  test("a collector fills in variables and halves dollars", () => {
    const rule = (replacement) =>
      job(`scrape_interval: '\${env:EVERY}', relabel_configs: [{target_label: a, replacement: '${replacement}'}]`);
    expect(found(collector(rule("$$1:80")))).toEqual([]);
    expect(found(collector(rule("$$1_x")))).toEqual(["unknown-group:5"]);
    expect(found(rule("$$1"))).toEqual([]);
  });

  test("vmagent is known by its keys, and takes what Prometheus does not", () => {
    const keys =
      "scrape_timeout: 1.5m, static_configs: [{targets: ['http://a/m']}], metric_relabel_configs: [{action: drop, regex: [a, b]}]";
    expect(found(job(`stream_parse: true, ${keys}`))).toEqual([]);
    expect(found(job(keys), { path: "vmagent/scrape.yml" })).toEqual([]);
    expect(found(job(keys))).toHaveLength(3);
  });
});

describe("other files", () => {
  const main = "global: {scrape_interval: 2m}\nscrape_config_files: [jobs/*.yml]\n";

  test("included jobs inherit from the config, whichever file is checked", () => {
    const files = { "prometheus.yml": main, "jobs/a.yml": job("scrape_timeout: 90s") };
    expect(found(main, { files })).toEqual([]);
    expect(found(files["jobs/a.yml"], { path: "jobs/a.yml", files })).toEqual([]);
    expect(outcomeOf(main, "prometheus.yml", files).parts).toEqual(["jobs/a.yml"]);
  });

  test("an included file holds jobs under `scrape_configs`, with names of their own", () => {
    const files = { "jobs/a.yml": job(""), "jobs/b.yml": `global: {}\n${job("")}`, "jobs/c.yml": JOBS };
    expect(found(main, { files })).toEqual([
      "jobs/b.yml unknown-key:1",
      "jobs/b.yml duplicate-job-name:3",
      "jobs/c.yml wrong-type:1",
    ]);
  });

  test.each([
    ['[{"targets": ["a:80"], "Labels": {"a": "\\/"}}]', []],
    ['[\n{"targets": ["http://a"]}]', ["invalid-target:2"]],
    ['[{"targets": ["a:80"],\n"labels": {"rack": 4}}]', ["wrong-type:2"]],
    ['[{"targets": ["a:80"],\n"label": {}}]', ["unknown-key:2"]],
    ['[{"targets": ["a:80"]},]', ["syntax:1"]],
  ])("the target file %s", (text, expected) => {
    for (const path of ["sd/*.json", "/etc/prometheus/sd/a.json"]) {
      const results = found(job(`file_sd_configs: [{files: ['${path}']}]`), { files: { "sd/a.json": text } });
      expect(results).toEqual(expected.map((finding) => `sd/a.json ${finding}`));
    }
  });

  test("a container's path is not followed to a file of another kind", () => {
    expect(
      found(job("file_sd_configs: [{files: ['/etc/prometheus/*.yml']}]"), { files: { "rules.yml": "groups: []\n" } }),
    ).toEqual([]);
  });
});

test("an ignore comment works inside a ConfigMap", () => {
  const text =
    "scrape_configs:\n# shipgate ignore=prometheus/long-interval\n- job_name: a\n  scrape_interval: 1h\n- job_name: b\n  scrape_interval: 1h\n";
  expect(found(configMap(text))).toEqual(["long-interval:10"]);
});

test("the inventory gives targets, labels and paths with their places", () => {
  const text = configMap(`rule_files: [rules/*.yml]
scrape_configs:
  - {job_name: a, static_configs: [{targets: ["web:8080"], labels: {env: prod}}], file_sd_configs: [{files: [sd.json]}]}
  - {job_name: b, static_configs: [{targets: [db]}], relabel_configs: [{target_label: __address__, replacement: "x:1"}]}
`);
  const file = new SourceFile("a.yml", text);
  const [{ jobs, ruleFiles, wholeFile }] = inventoryOf(file);
  expect(jobs).toMatchObject([
    { name: "a", targets: [{ host: "web", port: 8080, redirected: false, labels: { env: "prod" } }] },
    { name: "b", targets: [{ host: "db", redirected: true }] },
  ]);
  const places = [jobs[0].targets[0], jobs[0].targetFiles[0], ruleFiles[0]];
  expect(places.map(({ at }) => file.slice(at))).toEqual(['"web:8080"', "sd.json", "rules/*.yml"]);
  expect(wholeFile).toBe(false);
});

test("a chart's named jobs are read as Helm renders them", () => {
  const values = [
    "scrapeConfigs:",
    "  off: {enabled: false, scrape_interval: soon}",
    "  removed: null",
    "  api: {static_configs: [{targets: ['api:80']}], tls_config: {ca_file: null}}",
    "  second: {job_name: api, static_configs: [{targets: ['b:80']}]}",
    "server: {global: {scrape_interval: 1m}, remoteWrite: [{url: '{{ .Values.url }}'}, {uri: 'http://a'}]}",
  ];
  expect(found(values.join("\n")).sort()).toEqual(["duplicate-job-name:5", "unknown-key:6"]);
  expect(findings(`scrapeConfigs:\n  pushgateway: {enabled: true}\n${values[3]}`)).toEqual([]);
});

test.each([
  ["a list", "scrape_configs:\n- job_name: app\n  static_configs:\n    ${groups}\n"],
  ["more jobs", `${CONFIG}$EXTRA_JOBS\n`],
  ["a function's result", `${CONFIG}  \${indent(2, local.jobs)}\n`],
  ["more jobs of a ConfigMap", configMap(`${CONFIG}\${jobs}\n`)],
])("a variable whose line stands for %s makes a template", (_, text) => {
  expect(outcomeOf(text)).toMatchObject({ problems: [], skipped: expect.stringContaining("template") });
});

describe("what 3.0 removed", () => {
  const OLD = "alerting: {alertmanagers: [{api_version: v1}]}\n";
  const deployment = (image) => `apiVersion: apps/v1\nkind: Deployment\ncontainers:\n  - image: ${image}\n`;

  test.each([
    ["bitnami/prometheus:2.53.1", []],
    ["prom/prometheus:${TAG:-v2.53.1}", []],
    ["prom/prometheus:${TAG:-v3.2.0}", ["invalid-value:1"]],
  ])("under the Compose image %s", (image, expected) => {
    const compose = `services:\n  server:\n    image: ${image}\n    volumes: [".:/etc/prometheus"]\n`;
    expect(found(OLD, { files: { "compose.yaml": compose } })).toEqual(expected);
  });

  test.each([
    ["k8s/server.yaml", "prom/prometheus:v2.53.1", []],
    ["k8s/server.yaml", "prom/prometheus:v3.2.0", ["invalid-value:5"]],
    ["k8s/server.yaml", "acme/sql-to-prometheus:v2.1.0", ["invalid-value:5"]],
    ["other/server.yaml", "prom/prometheus:v2.53.1", ["invalid-value:5"]],
  ])("in a ConfigMap, when %s runs %s", (path, image, expected) => {
    const text = configMap(`${OLD}scrape_configs: []\n`);
    expect(found(text, { path: "k8s/config.yaml", files: { [path]: deployment(image) } })).toEqual(expected);
  });
});
