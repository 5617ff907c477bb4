import { describe, expect, test } from "vitest";
import { SourceFile } from "../../../src/core/text/source-file.ts";
import { isOperated, operationalChanges } from "../../../src/engines/cross-file/operational/index.ts";

async function changesOf(...revisions: [path: string, before?: string, after?: string][]) {
  const read = (path, text) => (text === undefined ? undefined : new SourceFile(path, text));
  const changes = await operationalChanges(
    revisions.map(([path, before, after]) => ({ before: read(path, before), after: read(path, after) })),
  );
  for (const { upgradeNote } of changes) expect(upgradeNote).toMatch(/^[A-Z].{20,}\.$/);
  return changes.map(({ change }) => change);
}
const saying = (text) => (text ? [text].flat().map((each) => expect.stringContaining(each)) : []);

describe("an image", () => {
  test.each([
    ["EXPOSE 80", "EXPOSE 8080", "port `80` changed to `8080`"],
    ["EXPOSE 80 443", "EXPOSE 80", "port `443` was removed"],
    ["ARG P=80\nEXPOSE $P", "ARG P=81\nEXPOSE $P", "port `80` changed to `81`"],
    ["", "USER node", "user changed from the default to `node`"],
    ["USER node", "USER 1001", "from `node` to `1001`"],
    ['ENTRYPOINT ["a"]', 'ENTRYPOINT ["b", "-v"]', "entrypoint changed from `a` to `b -v`"],
    ["ENTRYPOINT a", "ENTRYPOINT a --password tr0ub4dor", "`a --password ***`"],
    ["VOLUME /data", 'VOLUME ["/var/data"]', "volume `/data` changed to `/var/data`"],
    ["ENV DB_URL=a B=b", "ENV DATABASE_URL=a", ["`DB_URL` was renamed to `DATABASE_URL`", "`B` was removed"]],
    ["ENV A=1", "ENV B=1", "`A` was removed"],
    ["EXPOSE 80", "EXPOSE 80/tcp 443\nVOLUME /data\nENV A=1\nUSER root"],
    ["EXPOSE 80", "ARG P\nEXPOSE $P"],
    ['ENTRYPOINT ["a","b"]\nENV A=1', 'ENV A 2\nENTRYPOINT [ "a", "b" ]'],
    ["ENV DEBIAN_FRONTEND=noninteractive YARN_VERSION=1\nARG A", ""],
    ["EXPOSE 80\nFROM nginx:1", "EXPOSE 81\nFROM nginx:1"],
    ["EXPOSE 80", "EXPOES 80"],
  ])("%j to %j", async (before, after, said?) => {
    expect(await changesOf(["Dockerfile", `FROM node:24\n${before}\n`, `FROM node:24\n${after}\n`])).toEqual(
      saying(said),
    );
  });

  test.each([
    ["node:22", "node:24", "another major version"],
    ["node:22-slim", "node:22-alpine", "Alpine in place of Debian"],
    ["python:3.13-bookworm", "python:3.13-slim-trixie", "Debian 13 in place of Debian 12"],
    ["ubuntu:jammy", "ubuntu:24.04", "Ubuntu 24 in place of Ubuntu 22"],
    ["debian:12", "gcr.io/distroless/static-debian12", "`debian:12` to `gcr.io/distroless/static-debian12`"],
    ["node:22.1", "node:22.9-bookworm-slim"],
    ["alpine:3.20", "alpine:3.22"],
    ["debian:bookworm", "debian:12"],
    ["debian:bookworm-20240101", "debian:bookworm-20250101"],
    ["node:22", "public.ecr.aws/docker/library/node:22"],
  ])("on %s, then on %s", async (before, after, said?) => {
    expect(await changesOf(["Dockerfile", `FROM ${before}\n`, `FROM ${after}\n`])).toEqual(saying(said));
  });

  test("is compared in a released stage that is not the last, and across a move", async () => {
    const staged = (port) => `FROM node:24 AS production\nEXPOSE ${port}\nFROM node:24 AS test\n`;
    expect(await changesOf(["Dockerfile", staged(80), staged(81)])).toEqual(saying("`80` changed"));
    expect(await changesOf(["Dockerfile", staged(80)], ["api/Dockerfile", undefined, staged(80)])).toEqual([]);
    expect(await changesOf(["Dockerfile", staged(80)])).toEqual(saying("was removed"));
  });
});

test.each([
  [
    'db: {ports: ["80:80"]}',
    'db: {ports: ["81:80"]}',
    "In the service `db`, the exposed port `80:80` changed to `81:80`",
  ],
  ["db: {volumes: ['data:/d']}", "db: {volumes: ['pg:/d']}", "volume `data:/d` changed to `pg:/d`"],
  ["db: {image: postgres:16}", "db: {image: postgres:17}", "another major version"],
  ["db: {environment: [PG_USER=app]}", "db: {environment: {DB_USER: app}}", "renamed to `DB_USER`"],
  ["db: {image: postgres:16}", "store: {image: postgres:16}", "`db` was renamed to `store`"],
  ["db: {image: postgres:16}", "cache: {image: redis:8}", "`db` was removed"],
  ['db: {ports: ["80:80"], environment: [A=1]}', "db: {ports: [{published: 80, target: 80}], environment: {A: 2}}"],
  ["db: {image: postgres:16}", "db: {image: ["],
])("the service %s, then %s", async (before, after, said?) => {
  expect(await changesOf(["compose.yaml", `services:\n  ${before}\n`, `services:\n  ${after}\n`])).toEqual(
    saying(said),
  );
});

describe("a scrape job", () => {
  const config = (...jobs) => `scrape_configs:\n${jobs.map((job) => `  - {${job}}\n`).join("")}`;
  const job = (name, labels = "", target = "api:80") =>
    `job_name: ${name}, static_configs: [{targets: ["${target}"], labels: {${labels}}}]`;
  const DB = job("db", "", "db:9187");

  test.each([
    [job("api"), job("shop"), "`api` was renamed to `shop`"],
    [job("api"), job("shop", "", "shop:80"), "`api` was renamed to `shop`"],
    [job("api"), job("cache", "", "cache:9121"), "`api` was removed"],
    [
      "job_name: a, dns_sd_configs: [{names: [x]}]",
      "job_name: b, dns_sd_configs: [{names: [x]}]",
      "`a` was renamed to `b`",
    ],
    [job("api", "env: prod"), job("api", "env: live"), "`env` changed from `prod` to `live`"],
    [job("api", "env: prod"), job("api", "stage: prod"), "`env` was removed; `stage` was added"],
    [job("api"), `${job("api")}, relabel_configs: [{target_label: team, replacement: a}]`, "`team` was added"],
    [
      job("api"),
      `${job("api")}, metric_relabel_configs: [{action: labeldrop, regex: path}]`,
      "match `path` are dropped",
    ],
    [job("api", "env: prod"), `${job("api", "env: prod, __param_a: b", "api:81")}, scrape_interval: 5s`],
    [job("api"), "job_name: ["],
  ])("%s, then %s", async (before, after, said?) => {
    expect(await changesOf(["prometheus.yml", config(DB, before), config(after, DB)])).toEqual(saying(said));
  });

  test("may move to another file, and goes with its own", async () => {
    const moved = await changesOf(
      ["prometheus.yml", config(DB, job("api")), config(DB)],
      ["jobs/api.yml", undefined, config(job("api"))],
    );
    expect([moved, await changesOf(["prometheus.yml", config(DB)])]).toEqual([[], saying("`db` was removed")]);
  });

  test("shares the external labels", async () => {
    const labelled = (site) => `global: {external_labels: {site: ${site}}}\n${config(DB)}`;
    expect(await changesOf(["prometheus.yml", labelled("a"), labelled("b")])).toEqual(saying("`site` changed"));
  });
});

test("files for tests and developers are not operated", () => {
  const paths = [
    "api/Dockerfile.prod",
    "Dockerfile.dev",
    "compose.override.yaml",
    "test/Dockerfile",
    ".devcontainer/Dockerfile",
    "app.js",
  ];
  expect(paths.filter(isOperated)).toEqual(["api/Dockerfile.prod"]);
});
