import { describe, expect, test } from "vitest";
import { across, findingsIn } from "../../support/across.ts";

const SERVER = "image: prom/prometheus:v3.5.0";
const MOUNT = "volumes: [./prometheus.yml:/etc/prometheus/prometheus.yml]";
const compose = (api, server = `${SERVER}, ${MOUNT}`, rest = "") =>
  `services:\n  prometheus: {${server}}\n  billing-api: {${api}}\n${rest}`;
const scraping = (target, rest = "") =>
  `scrape_configs:\n  - job_name: api\n    static_configs: [{targets: ["${target}"]}]\n${rest}`;
const IMAGE = "FROM node:24-slim\nEXPOSE 8080\n";
const rulesFor = (target, files) =>
  across({
    "prometheus.yml": scraping(target),
    "compose.yaml": compose("build: api"),
    "api/Dockerfile": IMAGE,
    ...files,
  }).map((each) => each.split(" ")[1]);

describe("a target's port", () => {
  const service = (...given: [string, string?, string?]) => ({ "compose.yaml": compose(...given) });
  test.each([
    ["is in neither file", {}, true],
    ["is the host's side of a mapping", service('image: acme/api:1, ports: ["9000:8080"]'), true],
    ["is not the one of a well-known image", service("image: prom/node-exporter:v1.9.1"), true],
    ["is only in a stage that is not built", { "api/Dockerfile": `FROM node:24 AS dev\nEXPOSE 9000\n${IMAGE}` }, true],
    [
      "is not in an image that the pipeline builds",
      { ...service("image: acme/api:1"), ".gitlab-ci.yml": "a:\n  script: [docker build -t acme/api:$TAG api]\n" },
      true,
    ],
    [
      "is wrong in a config given by `configs`",
      service(
        "build: api",
        `${SERVER}, configs: [{source: c, target: /etc/prometheus/prometheus.yml}]`,
        "configs: {c: {file: prometheus.yml}}\n",
      ),
      true,
    ],
    [
      "is wrong in a config that is built in",
      {
        ...service("build: api", "build: ."),
        Dockerfile: "FROM prom/prometheus:v3.5.0\nCOPY prometheus.yml /etc/prometheus/\n",
      },
      true,
    ],
    [
      "is wrong for a Compose file in another folder",
      { "compose.yaml": "", "deploy/compose.yaml": compose("build: ../api").replace("./prom", "../prom") },
      true,
    ],
    ["is in `expose`", service("build: api, expose: [9000]"), false],
    ["is in a range of `ports`", service('build: api, ports: ["127.0.0.1:1-10:8995-9004/tcp"]'), false],
    ["is in the long form of `ports`", service("build: api, ports: [{target: 9000, published: 80}]"), false],
    ["is in an override", { "compose.override.yaml": "services:\n  billing-api: {expose: [9000]}\n" }, false],
    ["is in the environment", service("build: api, environment: {METRICS: 9000}"), false],
    ["is in an env_file", { ...service("build: api, env_file: api.env"), "api.env": "PORT=9000\n" }, false],
    ["is in the command", { "api/Dockerfile": `${IMAGE}CMD ["serve", "--metrics=:9000"]\n` }, false],
    ["may be in a variable", service('build: api, ports: ["${PORT:-80}:${PORT:-80}"]'), false],
    [
      "may be in a build argument",
      { ...service("build: {context: api, args: [P]}"), "api/Dockerfile": "FROM node:24\nARG P=1\nEXPOSE $P\n" },
      false,
    ],
    ["may be in an unknown image", service('image: acme/api:1, ports: ["80:80"]'), false],
    ["may be in an unknown base image", { "api/Dockerfile": IMAGE.replace("node", "acme/base") }, false],
    [
      "may be a sidecar's",
      service("build: api", undefined, "  exporter: {image: x, network_mode: 'service:billing-api'}\n"),
      false,
    ],
    ["has nothing to be compared with", { "api/Dockerfile": "FROM node:24\n" }, false],
    ["is in a config that no service runs", service("build: api", SERVER), false],
    [
      "is relabelled away",
      {
        "prometheus.yml": scraping(
          "billing-api:9000",
          "    relabel_configs: [{target_label: __address__, replacement: 'probe:9115'}]\n",
        ),
      },
      false,
    ],
  ])("%s", (_, files, fires) => expect(rulesFor("billing-api:9000", files)).toEqual(fires ? ["unexposed-port"] : []));

  test("is followed through a container's name into a target file", () => {
    const files = {
      "prometheus.yml": "scrape_configs:\n  - job_name: api\n    file_sd_configs: [{files: [targets.yml]}]\n",
      "targets.yml": "- targets: ['shop:9000']\n",
      "compose.yaml": compose(
        'image: acme/api:1, container_name: shop, ports: ["9000:80"]',
        `${SERVER}, volumes: [".:/etc/prometheus"]`,
      ),
    };
    expect(findingsIn(files)).toMatchObject([
      { path: "targets.yml", suggestion: expect.stringContaining("`shop:80`") },
    ]);
  });
});

describe("a target's host", () => {
  test.each(["billing_api", "billingapi", "biling-api", "billing-apis"])("%s is a near miss", (host) => {
    expect(rulesFor(`${host}:8080`, {})).toEqual(["misspelt-service"]);
  });

  test.each(["Billing-API", "billing-api-1", "billing-api2", "billing.api", "shipping-api", "10.0.0.1", "localhost"])(
    "%s is none",
    (host) => {
      expect(rulesFor(`${host}:8080`, {})).toEqual([]);
    },
  );

  test.each([
    ["an alias", { "compose.yaml": compose("build: api, networks: {default: {aliases: [billing_api]}}") }],
    ["a link", { "compose.yaml": compose("build: api", `${SERVER}, ${MOUNT}, links: ["billing-api:billing_api"]`) }],
    ["another file's service", { "other/compose.yaml": "services:\n  billing_api: {image: x}\n" }],
    [
      "on an external network",
      { "compose.yaml": compose("build: api", undefined, "networks: {default: {external: true}}\n") },
    ],
  ])("may be %s", (_, files) => expect(rulesFor("billing_api:8080", files)).toEqual([]));
});

describe("a file that the config names", () => {
  const FOLDER = "./conf:/etc/prometheus";
  const ALONE = "./conf/prometheus.yml:/etc/prometheus/prometheus.yml";
  const RULES = { "conf/rules/api.yml": "groups: []\n" };
  const messages = (config, mounts, files, other = "image: x") =>
    findingsIn({
      "conf/prometheus.yml": config,
      "compose.yaml": compose(other, `${SERVER}, volumes: ${JSON.stringify(mounts)}`),
      ...files,
    }).map(({ message }) => message);

  test.each([
    ["rules/web.yml", [FOLDER], RULES, "is not at `conf/rules/web.yml`"],
    ["/etc/prometheus/web.yml", [FOLDER], RULES, "is not at `conf/web.yml`"],
    ["rules/api.yml", [ALONE], RULES, "mounts nothing at `/etc/prometheus/rules/api.yml`"],
    ["rules/*.yml", [ALONE], RULES, "mounts nothing"],
    ["rules/*.yaml", [FOLDER], RULES, "matches nothing"],
    ["web.yml", [ALONE, "./web.yml:/etc/prometheus/web.yml"], {}, "is not at `web.yml`"],
    ["rules/api.yml", [FOLDER], RULES],
    ["rules/*.yml", [FOLDER], {}],
    ["rules/*.yml", [ALONE], {}],
    ["/rules/api.yml", [ALONE, "./conf/rules/:/rules/:ro"], RULES],
    ["rules/*.yml", [ALONE, "./conf/rules/api.yml:/etc/prometheus/rules/a.yml"], RULES],
    ["rules/web.yml", [FOLDER, "rules:/etc/prometheus/rules"], {}],
    ["rules/web.yml", [FOLDER, "${RULES}:/etc/prometheus/rules"], {}],
    ["rules/web.yml", [FOLDER], { "conf/.gitignore": "rules\n" }],
  ])("%s with %j", (name, mounts, files, message?) => {
    expect(messages(`rule_files: ["${name}"]\n`, mounts, files)).toEqual(
      message ? [expect.stringContaining(message)] : [],
    );
  });

  test("is missing though another file mounts a volume in the config's place", () => {
    const other = { "stack.yml": compose("image: x", `${SERVER}, volumes: ["conf:/etc/prometheus"]`) };
    expect(messages("rule_files: [web.yml]\n", [FOLDER], other)).toHaveLength(1);
  });

  test("may be written by another service", () => {
    const config = "scrape_configs:\n  - job_name: a\n    file_sd_configs: [{files: [sd/targets.json]}]\n";
    expect(messages(config, [FOLDER], {})).toHaveLength(1);
    expect(messages(config, [FOLDER], {}, "image: x, volumes: ['./conf/sd:/out']")).toEqual([]);
  });
});
