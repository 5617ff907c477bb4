import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { fileURLToPath } from "node:url";
import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { EMPTY_VIEW } from "../../src/core/repo-view.ts";
import { scrapeConfigGenerator } from "../../src/engines/prometheus/generator/index.ts";
import { prometheusLinter } from "../../src/engines/prometheus/linter.ts";
import { fix, lint } from "../support/lint.ts";
import { scratch } from "../support/repository.ts";
import { randomConfig } from "./prometheus-configs.ts";

const PROMTOOL = fileURLToPath(new URL(".tools/usr/bin/promtool", import.meta.url));
const settings = { prometheusVersion: "2.42" };
const seed = Number(process.env.SEED ?? 2042);

beforeAll(() => {
  if (!fs.existsSync(PROMTOOL)) throw new Error("promtool is missing: run test/oracles/install.sh");
  const { stdout, stderr } = spawnSync(PROMTOOL, ["--version"], { encoding: "utf8" });
  settings.prometheusVersion = /version (\d+\.\d+)/.exec(stdout + stderr)![1];
});

/** Whether promtool accepts each text, from one run over them all. */
function accepted(texts) {
  const files = Object.fromEntries(texts.map((text, index) => [`${index}.yml`, text]));
  // For AWS discovery with no region, promtool would otherwise ask the cloud's metadata service.
  const env = { AWS_EC2_METADATA_DISABLED: "true" };
  const options = { env, cwd: scratch(files), encoding: "utf8", maxBuffer: 2 ** 28 } as const;
  const { stdout, status, stderr } = spawnSync(
    PROMTOOL,
    ["check", "config", "--syntax-only", ...Object.keys(files)],
    options,
  );
  expect(stdout.match(/^Checking /gm), `exit ${status}: ${stderr.slice(-500)}`).toHaveLength(texts.length);
  const passed = new Set(stdout.match(/(?<=SUCCESS: )\d+\.yml/g));
  return Object.keys(files).map((name) => passed.has(name));
}

const errorsIn = (text) =>
  lint(prometheusLinter, text, { settings })
    .filter(({ severity }) => severity === "error")
    .map(({ message }) => message);

function disagreements(texts, verdicts = accepted(texts)) {
  const judged = texts.map((text, index) => ({ text, promtoolAccepts: verdicts[index], errors: errorsIn(text) }));
  return judged.filter(({ promtoolAccepts, errors }) => promtoolAccepts !== (errors.length === 0));
}

test("a random config has an error exactly when promtool refuses it", () => {
  const texts = fc.sample(randomConfig, { seed, numRuns: 3000 });
  const verdicts = accepted(texts);
  expect(disagreements(texts, verdicts)).toEqual([]);
  expect(verdicts.filter(Boolean).length).toBeGreaterThan(600);
  expect(verdicts.filter((verdict) => !verdict).length).toBeGreaterThan(600);
});

test("promtool accepts each config that our fixes leave with no error", () => {
  const broken = fc.sample(randomConfig, { seed: seed + 1, numRuns: 800 }).filter((text) => errorsIn(text).length > 0);
  const fixed = broken.map((text) => fix(prometheusLinter, text, { settings, unsafe: true }));
  const mended = fixed.filter((text) => errorsIn(text).length === 0);
  expect(mended.length).toBeGreaterThan(10);
  expect(disagreements(mended)).toEqual([]);
});

test("merge keys and relabelling by hash are judged as promtool judges them", () => {
  const first =
    "scrape_configs:\n  - &base\n    job_name: a\n    params: {module: [x]}\n    basic_auth: {password: x}\n";
  const second = (line) => `${first}  - <<: *base\n    job_name: b\n    ${line}\n`;
  const shard = (number) => `scrape_configs:
  - job_name: a
    static_configs: [{targets: ["a/b"]}]
    relabel_configs:
      - {source_labels: [__address__], modulus: 5, target_label: shard, action: hashmod}
      - {source_labels: [shard], regex: "${number}", action: keep}
`;
  const merges = [
    "params: {module: [y]}",
    "params: {other: [y]}",
    "basic_auth: {password_file: x}",
    "basic_auth: {username: x}",
  ];
  expect(disagreements([...merges.map(second), `${first}  - *base\n`, ...[0, 1, 2, 3, 4].map(shard)])).toEqual([]);
});

test("promtool accepts whatever the generator calls ready", () => {
  const value = fc.oneof(
    fc.string({ unit: "binary", minLength: 1 }),
    fc.constantFrom("no", "1.10", "null", "~", "a: b", "#x"),
  );
  const duration = fc.constantFrom("1s", "5s", "15s", "1m", "1m30s", "0", "10");
  const word = fc.oneof(
    fc
      .tuple(fc.constantFrom("site", "on", "null", "y", "param_module", "job"), value)
      .map(([name, text]) => `${name}="${text.replaceAll('"', '""')}"`),
    fc.tuple(fc.constantFrom("interval", "timeout"), duration).map((pair) => pair.join("=")),
    fc.constantFrom("scheme=https", "path=/a"),
  );
  const address = fc.constantFrom("a.example:9100", "[::1]:9100", "10.0.0.1", "b:80");
  const row = fc
    .tuple(address, fc.array(word, { maxLength: 2 }), fc.constantFrom(",", " "))
    .map(([host, words, gap]) => [host, ...words].join(gap));
  const spec = fc.record(
    {
      "job-name": value,
      targets: fc.array(row, { minLength: 1, maxLength: 3 }),
      "scrape-interval": duration,
      group: fc.boolean(),
      "honor-labels": fc.boolean(),
      "sample-limit": fc.nat(),
    },
    { requiredKeys: ["job-name", "targets"] },
  );
  const drafts = fc
    .sample(spec, { seed, numRuns: 600 })
    .map((given) => scrapeConfigGenerator.generate(given, { view: EMPTY_VIEW }));
  const texts = drafts.filter(({ summary }) => summary.startsWith("Scrape config ready")).map(({ text }) => text);
  const verdicts = accepted(texts);
  expect(texts.length).toBeGreaterThan(200);
  expect(texts.filter((text, index) => !verdicts[index] || errorsIn(text).length > 0)).toEqual([]);
});
