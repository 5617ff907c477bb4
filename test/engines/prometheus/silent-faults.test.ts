import { expect, test } from "vitest";
import { findings, job, rulesIn } from "./support.ts";

const onSamples = (...rules) => `metric_relabel_configs: [${rules.map((rule) => `{${rule}}`).join(", ")}]`;
const onTargets = (...rules) => onSamples(...rules).replace("metric_", "");
const keep = (regex, label = "__name__") => `action: keep, source_labels: [${label}], regex: '${regex}'`;
const TWO = "static_configs: [{targets: ['a:80', 'b:80']}]";
const PROBE = `metrics_path: /probe, params: {module: [tcp]}, ${TWO}`;
const TO_PARAMETER = "source_labels: [__address__], target_label: __param_target";
const TO_INSTANCE = "source_labels: [__param_target], target_label: instance";
const TO_EXPORTER = "target_label: __address__, replacement: 'exporter:9115'";

test.each([
  [onSamples(keep("a|b"), keep("(c|d)")), "nothing-kept"],
  [onSamples(keep("a_.*|b"), keep("^c_.+$")), "nothing-kept"],
  [onSamples("action: drop, source_labels: [__name__], regex: '.+'", keep("a")), "nothing-kept"],
  [onSamples("action: drop, source_labels: [mode]"), "nothing-kept"],
  [`${TWO}, ${onTargets(keep("/", "mountpoint"))}`, "sample-label-before-scrape"],
  [`${TWO}, ${onTargets(keep("a:80", "instance"))}`, "sample-label-before-scrape"],
  [`${TWO}, ${onTargets(keep("true", "__meta_kubernetes_pod_ready"))}`, "every-target-dropped"],
  [onSamples("action: labelmap, regex: '__meta_(.+)'"), "target-label-after-scrape"],
  [onSamples("source_labels: [a], target_label: b, replacement: $2"), "unknown-group"],
  [onSamples("target_label: b, replacement: $HOST"), "unknown-group"],
  [
    `static_configs: [{targets: ['cadvisor:8080']}], ${onSamples("action: labeldrop, regex: id")}`,
    "identifying-label-dropped",
  ],
  [onSamples("action: labelkeep, regex: job|instance"), "identifying-label-dropped"],
  [PROBE, "probe-relabelling"],
  [`${PROBE}, ${onTargets(TO_PARAMETER, TO_INSTANCE)}`, "probe-relabelling"],
  [`${PROBE}, ${onTargets(TO_EXPORTER, TO_PARAMETER, TO_INSTANCE)}`, "probe-relabelling"],
  [`${PROBE}, ${onTargets(TO_PARAMETER, TO_EXPORTER)}`, "colliding-targets"],
  ["static_configs: [{targets: ['a:99999']}]", "malformed-address"],
  ["static_configs: [{targets: ['::1:9100']}]", "malformed-address"],
  ["tls_config: {min_version: TLS13, max_version: TLS12}", "unusable-client"],
  ["basic_auth: {password: '${PASSWORD}'}", "unexpanded-variable"],
  ["params: {api_key: [abcdefgh]}", "inline-secret"],
])("%s gives %s alone", (keys, rule) => expect(rulesIn(job(keys))).toEqual([rule]));

test.each([
  onSamples(keep("a.*"), keep(".*b")),
  onSamples(keep("ab?c"), keep("ac.*")),
  onSamples(keep("(?i)A|B"), keep("b")),
  onSamples(keep("a"), "target_label: __name__, replacement: b", keep("b")),
  onSamples(keep("a;b|c.*", "x, y")),
  onSamples("source_labels: [a], regex: b, target_label: a"),
  onSamples("source_labels: [a], regex: '(?P<n>.)', target_label: b, replacement: '$n-$$-${0}'"),
  onSamples("source_labels: [instance], target_label: node", "action: labeldrop, regex: instance"),
  `metrics_path: /federate, ${onSamples("action: drop, source_labels: [__name__], regex: up")}`,
  `file_sd_configs: [{files: [a.json]}], ${onTargets(keep("a", "team"))}`,
  `${PROBE}, ${onTargets(TO_PARAMETER, TO_INSTANCE, TO_EXPORTER)}`,
  "metrics_path: /probe, params: {module: [tcp], target: [a]}, static_configs: [{targets: ['exporter:9115']}]",
  "static_configs: [{targets: [a], labels: {__param_db: a, db: a}}, {targets: [a], labels: {__param_db: b, db: b}}]",
  "static_configs: [{targets: ['localhost:9100', '[::1]:9100', app.example.com]}]",
])("%s is fine", (keys) => expect(rulesIn(job(keys))).toEqual([]));

test("a variable in an external label is fine", () => {
  expect(rulesIn("global:\n  scrape_interval: 1m\n  external_labels: {replica: '${HOSTNAME}'}\n")).toEqual([]);
});

test("localhost is a fault only in a container with a network of its own", () => {
  const text = job("static_configs: [{targets: ['localhost:9090', 'localhost:8000']}]");
  const beside = (own, other = "") => ({
    files: {
      "docker-compose.yml": `services:
  prom: {image: prom/prometheus, volumes: ["./prometheus.yml:/p.yml"], ${own}}
  web: {image: web, ports: ["8000:80"], ${other}}
`,
    },
  });
  expect(findings(text, beside(""))).toMatchObject([{ suggestion: "Use `web:80`." }]);
  expect(findings(text, beside("network_mode: host"))).toEqual([]);
  expect(findings(text, beside("", "network_mode: 'service:prom'"))).toEqual([]);
});

test.each([
  "basic_auth: {password: SECRET}",
  "basic_auth: {pasword: SECRET}",
  "basic_auth: 'user:SECRET'",
  "bearer_tokn: SECRET",
  "http_headers: {X-A: {secrets: [SECRET]}}",
  "proxy_url: 'http://user:SECRET@proxy:x'",
  "static_configs: [{targets: ['user:SECRET@a:80']}]",
  "static_configs: [{targets: ['https://user:SECRET@a/m']}]",
])("the secret in %s is never quoted", (keys) => {
  const results = findings(job(keys.replace("SECRET", "plum-" + "otter-41")));
  expect(results).not.toEqual([]);
  expect(JSON.stringify(results)).not.toContain("otter");
});

test("a long interval is only a note in a job that is named for it", () => {
  const severityIn = (name) => findings(`scrape_configs: [{job_name: ${name}, scrape_interval: 5m}]`)[0]!.severity;
  expect(["pods-slow", "slowlog"].map(severityIn)).toEqual(["info", "warning"]);
});

test.each([
  ["PUSH_API_TOKEN", []],
  ["your hosted metrics key", []],
  ["replace-me", []],
  ["K7Q_ZP41_KEY", ["inline-secret"]],
  ["yourself91", ["inline-secret"]],
])("the credentials %s", (text, rules) => {
  expect(rulesIn(job(`authorization: {credentials: ${text}}`))).toEqual(rules);
});
