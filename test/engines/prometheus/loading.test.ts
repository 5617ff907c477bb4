import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { SourceFile } from "../../../src/core/text/source-file.ts";
import { lintFile } from "../../../src/core/lint/lint-file.ts";
import { PLAIN, VMAGENT } from "../../../src/engines/prometheus/dialects.ts";
import { prometheusLinter } from "../../../src/engines/prometheus/linter.ts";
import { shapeOf, SHAPES } from "../../../src/engines/prometheus/schema/shapes.ts";
import { words } from "../../../src/engines/prometheus/schema/types.ts";
import { formatDuration, parseDuration } from "../../../src/engines/prometheus/values/duration.ts";
import { fix } from "../../support/lint.ts";
import { findings, found, job, rulesIn } from "./support.ts";

test("the schema names only shapes and keys that it has", () => {
  const innermost = (type) => (type.item || type.value ? innermost(type.item ?? type.value) : type);
  for (const name of Object.keys(SHAPES)) {
    const { fields, constraints } = shapeOf(name, PLAIN);
    const types = [...fields.values(), ...shapeOf(name, VMAGENT).fields.values()].map(({ type }) => innermost(type));
    expect(types.filter(({ kind, shape }) => kind === "block" && !(shape in SHAPES))).toEqual([]);
    const keys = constraints.flatMap(({ since: _since, until: _until, inside: _inside, ...lists }) =>
      Object.values(lists).flatMap((list) => words(Array.isArray(list) ? list[0] : list)),
    );
    expect(keys.filter((key) => !fields.has(key.split(".")[0]))).toEqual([]);
  }
});

test("a duration survives printing and parsing", () => {
  const roundTrip = (milliseconds) => parseDuration(formatDuration(milliseconds)) === milliseconds;
  fc.assert(fc.property(fc.integer({ min: 0, max: 9e12 }), roundTrip), { seed: 1 });
});

test.each([
  "scrape_interval: 0, scrape_timeout: 1m",
  "scrape_interval: 5s",
  "sample_limit: 1_000, target_limit: 0x10, label_limit: 1e3, body_size_limit: 1GB512MB",
  "honor_labels: Off, honor_timestamps: y",
  "basic_auth: ~, bearer_token_file: /t",
  "static_configs: [{targets: [a:80], labels: {k8s.zone: 1.10}}]",
  "kubernetes_sd_configs: [{role: pod, tls_config: {}, follow_redirects: true, selectors: [{role: node, label: 'a in (b, c),!d'}]}]",
  "stackit_sd_configs: [{project: p}], consul_sd_configs: [{}], dns_sd_configs: [{names: [a], type: a, port: 1}]",
  "relabel_configs: [{action: LabelDrop, regex: a, separator: ';', source_labels: ~}]",
  "relabel_configs: [{source_labels: [__address__], regex: '(?P<a>.)(?P<a>.*)|[[:alpha:]]\\pL', target_label: b}]",
])("accepts %s", (keys) => expect(found(job(keys))).toEqual([]));

test.each([
  ["scrape_timeout: 2m", "timeout-exceeds-interval"],
  ["scrape_interval: 30s1m", "invalid-duration"],
  ["scrape_interval: 293y", "invalid-duration"],
  ["scrape_interval: '${EVERY}'", "invalid-duration"],
  ["honor_labels: 'true'", "invalid-value"],
  ["body_size_limit: 1MiB1KB", "invalid-value"],
  ["scrape_protocols: []", "invalid-value"],
  ["proxy_url: '10.0.0.1:3128'", "invalid-value"],
  ["http_headers: {User-Agent: {values: [a]}}", "invalid-value"],
  ["file_sd_configs: [{files: ['*/a.json']}]", "invalid-value"],
  ["params: {module: icmp}", "wrong-type"],
  ["static_configs: [~]", "wrong-type"],
  ["file_sd_configs: [{files: [~]}]", "wrong-type"],
  ["basic_auth: {}, bearer_token_file: /t", "conflicting-keys"],
  ["relabel_configs: [{action: labeldrop, source_labels: []}]", "conflicting-keys"],
  ["relabel_configs: [{action: ~}]", "missing-key"],
  ["relabel_configs: [{action: hashmod, target_label: a, modulus: 0}]", "missing-key"],
  ["tls_config: {cert_file: /c}", "missing-key"],
  ["kubernetes_sd_configs: [{role: pod, enable_http2: false}]", "missing-key"],
  ["kubernetes_sd_configs: [{role: node, selectors: [{role: pod}]}]", "out-of-range"],
  ["relabel_configs: [{source_labels: [a], target_lable: b}]", "unknown-key"],
  [
    "static_configs: [{targets: [a:80]}], relabel_configs: [{source_labels: [b], target_label: __address__}]",
    "invalid-target",
  ],
  ["static_configs: [{targets: [a:80], labels: {__scrape_timeout__: 5}}]", "invalid-target-timing"],
  [
    "static_configs: [{targets: [a:1?b]}], relabel_configs: [{target_label: __address__, replacement: 'a:1'}]",
    "unsupported-yaml",
  ],
])("refuses %s, once", (keys, rule) => expect(rulesIn(job(keys))).toEqual([rule]));

test("every fault is told in one run, each on its line", () => {
  const text = `global:
  scrape_interval: 15
scrape_configs:
  - job_name: a
    metric_path: /m
    static_configs:
      - targets: [http://a]
  - job_name: a
remote_write:
  - name: b
`;
  expect(found(text)).toEqual([
    "invalid-duration:2",
    "unknown-key:5",
    "invalid-target:7",
    "duplicate-job-name:8",
    "missing-key:10",
  ]);
});

test.each([
  ["insecure_skip_verify: true", "under `tls_config`"],
  ["targets: [a]", "under `static_configs`"],
  ["static_configs: [{metrics_path: /a}]", "in a job"],
  ["external_labels: {}", "in `global`"],
  ["relabel_config: []", "`relabel_configs`"],
  ["scrape_classic_histograms: true", "`always_scrape_classic_histograms`"],
])("the key in %s is sent to its place", (keys, advice) => expect(findings(job(keys))[0].suggestion).toContain(advice));

test("a guessed unit is an unsafe fix", () => {
  const text = job("scrape_interval: 30, scrape_timeout: 5 sec, body_size_limit: 10 mib");
  expect(fix(prometheusLinter, text)).toBe(job("scrape_interval: 30, scrape_timeout: 5s, body_size_limit: 10MiB"));
  expect(fix(prometheusLinter, text, { unsafe: true })).toContain("scrape_interval: 30s,");
});

describe("an older server", () => {
  const at = (prometheusVersion) => ({ settings: { prometheusVersion } });
  const v1 = "alerting:\n  alertmanagers:\n    - api_version: v1\n";

  test("lacks newer keys and UTF-8 names", () => {
    expect(findings(job("enable_compression: false"), at("2.48"))[0].message).toContain("needs Prometheus 2.49");
    expect(found(job("enable_compression: false"), at("v2.49.1"))).toEqual([]);
    expect(rulesIn(job("static_configs: [{labels: {a.b: c}}]"), at("2.53"))).toEqual(["invalid-value"]);
  });

  test("adds a default port by the scheme, and validates less of some discovery", () => {
    const ftp = job("scheme: ftp, static_configs: [{targets: [a]}]");
    const basic = job("http_sd_configs: [{url: 'http://a', authorization: {type: Basic}}]");
    expect([rulesIn(ftp, at("2.42")), rulesIn(ftp)]).toEqual([
      ["unusable-client", "invalid-target"],
      ["unusable-client"],
    ]);
    expect([rulesIn(basic, at("2.47")), rulesIn(basic, at("2.48"))]).toEqual([[], ["invalid-value"]]);
  });

  test("keeps what 3.0 removed, by the setting or by its image", () => {
    const compose = (tag) => ({
      files: { "compose.yml": `services: {p: {image: "prom/prometheus:${tag}", volumes: [".:/etc/prometheus"]}}` },
    });
    expect(found(v1)).toEqual(["invalid-value:3"]);
    expect(found(v1, at("2.55"))).toEqual([]);
    expect(found(v1, compose("v2.53.0"))).toEqual([]);
    expect(found(v1, compose("latest"))).toEqual(["invalid-value:3"]);
  });
});

test("a merged label cannot be overridden, but a merged option can", () => {
  const first = "scrape_configs:\n  - &a {job_name: a, scheme: http, static_configs: [{labels: &l {env: a}}]}\n";
  expect(found(`${first}  - {<<: *a, job_name: b, scheme: https}\n`)).toEqual([]);
  expect(found(`${first}  - {job_name: b, static_configs: [{labels: {<<: *l, env: b}}]}\n`)).toEqual([
    "duplicate-key:3",
  ]);
  expect(found(`${first}  - <<: *a\n`)).toContain("duplicate-job-name:3");
});

test("only an encoding that the server cannot read is an error", () => {
  const text = `# café\n${job("scheme: http")}`;
  const rulesFor = (bytes) => lintFile(prometheusLinter, SourceFile.fromBytes("p.yml", bytes)).map(({ rule }) => rule);
  expect(rulesFor(Buffer.from(`\uFEFF${text}`, "utf16le"))).toEqual([]);
  expect(rulesFor(Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`))).toEqual([]);
  expect(rulesFor(Buffer.from(text, "latin1"))).toEqual(["prometheus/unsupported-yaml"]);
});

test("no tree of known keys and odd values breaks a rule", () => {
  const under = (shape) => fc.dictionary(fc.constantFrom(...shapeOf(shape, PLAIN).fields.keys()), odd, { maxKeys: 6 });
  const keys = [
    "role",
    "targets",
    "labels",
    "action",
    "regex",
    "source_labels",
    "target_label",
    "files",
    "password",
    "constructor",
  ];
  const { odd } = fc.letrec((tie) => ({
    odd: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(null, "", "keep", "hashmod", "$1", "(", "a:1", "/probe", -1, 1e30, true),
      fc.array(tie("odd"), { maxLength: 3 }),
      fc.dictionary(fc.constantFrom(...keys), tie("odd"), { maxKeys: 4 }),
    ),
  }));
  const config = fc.tuple(under("config"), fc.array(under("job"), { maxLength: 3 }), odd, odd);
  const check = ([top, jobs, groups, rules]) => {
    const all = [...jobs, { job_name: "a", static_configs: groups, relabel_configs: rules }];
    const results = findings(JSON.stringify({ ...top, scrape_configs: all }, null, 1));
    expect(results.filter(({ message }) => /undefined|\[object/.test(message))).toEqual([]);
  };
  fc.assert(fc.property(config, check), { seed: 7, numRuns: 300 });
});
