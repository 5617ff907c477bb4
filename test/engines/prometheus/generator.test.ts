import fc from "fast-check";
import { load } from "js-yaml";
import { expect, test } from "vitest";
import { scrapeConfigGenerator } from "../../../src/engines/prometheus/generator/index.ts";
import { found } from "./support.ts";
import { memoryView } from "../../support/view.ts";

const generate = (given, files = {}) =>
  scrapeConfigGenerator.generate({ "job-name": "nodes", ...given }, { view: memoryView(files) });
const jobOf = ({ text }) => load(text).scrape_configs[0];
const gatesOf = ({ gates }, wanted) =>
  gates.filter(({ status }) => status === wanted).map(({ evidence, action }) => `${evidence} ${action}`);

test("a job has its settings, its groups and a ledger", () => {
  const draft = generate({
    targets:
      "a:9100,site=dc1\n# spare\n\nb:9100 site=dc2 scheme=HTTPS param_module=icmp label.path=x\nc:9100, site = dc1",
    "common-labels": { env: "prod", site: "none" },
    "scrape-interval": "5s",
    "honor-labels": true,
    "honor-timestamps": false,
    "sample-limit": 500,
  });
  expect(jobOf(draft)).toEqual({
    job_name: "nodes",
    scheme: "http",
    metrics_path: "/metrics",
    scrape_interval: "5s",
    scrape_timeout: "5s",
    honor_labels: true,
    honor_timestamps: false,
    sample_limit: 500,
    static_configs: [
      { targets: ["a:9100", "c:9100"], labels: { env: "prod", site: "dc1" } },
      {
        targets: ["b:9100"],
        labels: { env: "prod", path: "x", site: "dc2", __param_module: "icmp", __scheme__: "https" },
      },
    ],
  });
  expect(draft.ledger.rows.map(({ group, labelCount }) => [group, labelCount])).toEqual([
    [1, 2],
    [2, 3],
    [1, 2],
  ]);
  expect(draft.summary).toMatch(/^Scrape config ready: 3 targets in 2 static groups/);
  expect(found(draft.text)).toEqual([]);
});

test("the job scope is a list item, and grouping can be off", () => {
  const [job] = load(generate({ targets: ["a:1", "b:1"], scope: "job", group: false }).text);
  expect(job.static_configs).toEqual([{ targets: ["a:1"] }, { targets: ["b:1"] }]);
});

test.each([
  ["rows", 'a:9100,site=New York,rack=07\nb:9100 site="x, y"\n'],
  ["semicolons and blank rows", '\uFEFFa:9100;site=New York;rack=07\r\n;;\r\nb:9100;"site=x, y";\r\n'],
  ["rows in one cell", '"a:9100,site=New York,rack=07"\n"b:9100 site=""x, y"""\n'],
  ["a port cell", 'a,9100,site=New York,rack=07\nb,9100,"site=x, y"\n'],
  ["a header", 'Target,Site,Rack\na:9100,New York,07\n,,\nb:9100,"x, y",\n'],
  ["Excel's delimiter line", '\uFEFFsep=;\r\n"Site";"Port";"Host";"Rack"\r\nNew York;9100;a;07\r\nx, y;9100;b;\r\n'],
  ["tabs and a column of labels", 'IP Address\tLabels\na:9100\tsite=New York,rack=07\nb:9100\tsite="x, y"\n'],
])("a file with %s gives the same job", (_, text) => {
  const draft = generate({ "targets-file": "./hosts.csv" }, { "hosts.csv": text });
  expect(gatesOf(draft, "blocker")).toEqual([]);
  expect(jobOf(draft).static_configs).toEqual([
    { targets: ["a:9100"], labels: { site: "New York", rack: "07" } },
    { targets: ["b:9100"], labels: { site: "x, y" } },
  ]);
});

test.each([
  ["https://a:8443/stats", "`a:8443 scheme=https path=/stats`"],
  ["a:99999", "port"],
  ["2001:db8::1", "square brackets"],
  ["site=dc1", "no host"],
  ["a:1 b:1", "`b:1` is not a label"],
  ["a:1,site=", "blank value"],
  ["a:1 site= role=db", "blank value"],
  ["a:1,1st=x", "not a label name"],
  ["a:1,__meta_x=y", "internal label"],
  ["a:1,site=x,site=y", "two different values"],
  ['a:1,site="x', "never closed"],
  ["a:1,scheme=ftp", "`http` or `https`"],
  ["a:1,path=metrics", "begin with `/`"],
  ["a:1,path=/m?a=b", "param_NAME"],
  ["a:1,timeout=5", "`5s`"],
  ["a:1,interval=5s", "`timeout=5s`"],
])("the row %s is a blocker with its mend, and stays in the ledger", (row, advice) => {
  const draft = generate({ targets: ["ok:1", "", row] });
  expect(gatesOf(draft, "blocker")).toEqual([expect.stringMatching(/^Row 3: /)]);
  expect(gatesOf(draft, "blocker")[0]).toContain(advice);
  expect(draft.ledger.rows.map(({ group }) => group)).toEqual([1, "left out"]);
  expect(draft.summary).toMatch(/^Scrape config needs attention/);
  expect(draft.text).toMatch(/^# Incomplete/);
});

test.each([
  [{ "job-name": " " }, "blocker", "no name"],
  [{ targets: [] }, "blocker", "no targets"],
  [{ "targets-file": "gone.csv" }, "blocker", "`gone.csv` is not a file"],
  [{ "scrape-timeout": "45s" }, "blocker", "longer than the interval"],
  [{ "scrape-interval": "1.5m" }, "blocker", "`1m30s`"],
  [{ "common-labels": "env" }, "blocker", "not a label"],
  [{ "sample-limit": -1 }, "blocker", "whole number"],
  [{ targets: ["a:1", "A:1 role=b"] }, "review", "more than once"],
  [{ targets: ["a:1", "b:1"], "target-limit": 1 }, "review", "target limit"],
  [{ targets: ["a:1 x=1"], "label-limit": 3 }, "review", "label limit"],
  [{ "scrape-interval": "10m" }, "review", "stale"],
])("%j is a %s", (given, status, words) => {
  expect(gatesOf(generate({ targets: ["a:1"], ...given }), status)).toEqual([expect.stringContaining(words)]);
});

test("a password in a pasted URL is never repeated", () => {
  expect(JSON.stringify(generate({ targets: [`https://user:${"plum-" + "otter"}@a/m`] }))).not.toContain("otter");
});

test("any text stays that text", () => {
  const text = fc
    .string({ unit: "binary" })
    .map((value) => value.replaceAll("\r", "").trim())
    .filter(Boolean);
  const survives = (value) => {
    const files = { "t.csv": `host,on\na:1,"${value.replaceAll('"', '""')}"\n` };
    const job = jobOf(generate({ "job-name": value, "targets-file": "t.csv" }, files));
    expect([job.job_name, job.static_configs[0].labels]).toEqual([value, { on: value }]);
  };
  fc.assert(fc.property(text, survives), { seed: 3, examples: [["no"], ["1.10"], ["a\nb: c"], ["a\u2028\x85b"]] });
});
