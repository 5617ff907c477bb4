import { describe, expect, test } from "vitest";
import { across, findingsIn } from "../../support/across.ts";

const COMPOSE = { "compose.yaml": "services:\n  web:\n    build: .\n" };
const image = (...lines) => ({ Dockerfile: ["FROM node:24-slim", ...lines, ""].join("\n") });
const pipeline = (script, rest = "") => ({
  ".gitlab-ci.yml": `image-build:\n  script: ${JSON.stringify(script)}\n${rest}`,
});

describe("a missing source", () => {
  const BUILD = "docker build .";
  const artifact = (stage, path) =>
    `compile:\n  stage: ${stage}\n  script: [make]\n  artifacts: {paths: ["${path}"]}\n`;
  test.each([
    ["nothing comes first", pipeline(["docker login", BUILD]), true],
    ["another file is written", pipeline(["echo 1 > VERSION", "cp a b", BUILD]), true],
    ["another artifact comes", pipeline([BUILD], artifact("build", "*.xml")), true],
    ["its artifact comes later", pipeline([BUILD], artifact("deploy", "dist/")), true],
    ["a build tool runs", pipeline(["npm run build", BUILD]), false],
    ["a script runs", pipeline(["./make.sh", BUILD]), false],
    ["it is copied there", pipeline(["cp /opt/app.js dist/", BUILD]), false],
    ["it is an artifact", pipeline([BUILD], artifact("build", "dist/")), false],
    ["it is cached", pipeline([BUILD], "  cache: {paths: [dist]}\n"), false],
    ["an unread include may make it", pipeline([BUILD], "include: {project: a/b, file: c.yml}\n"), false],
    ["git ignores it", { ...pipeline([BUILD]), ".gitignore": "/dist\n" }, false],
    ["a person builds first", COMPOSE, false],
    ["nothing builds the file", {}, false],
  ])("when %s", (_, files, fires) => {
    expect(across({ ...image("COPY dist/app.js ."), ...files })).toEqual(
      fires ? ["error missing-copy-source Dockerfile:2"] : [],
    );
  });

  test.each([
    [["COPY settings.json ."], {}, true],
    [["ARG FILE=settings.json", "ADD $FILE ."], {}, true],
    [["COPY settings.json ."], { Makefile: "up:\n\tcp dev.json settings.json\n" }, false],
    [["COPY settings.json ."], { "settings.json.example": "" }, false],
    [["COPY settings.json* ."], {}, false],
    [["ARG FILE", "COPY $FILE ."], {}, false],
    [["COPY --from=nginx:1 /etc/nginx ."], {}, false],
    [["ADD https://example.com/a.json ."], {}, false],
    [["ONBUILD COPY settings.json ."], {}, false],
    [["COPY <<END /a", "text", "END"], {}, false],
    [["COPY /conf/ ."], { "conf/a": "" }, false],
    [["COPY settings.json .", "FROM nginx:1"], {}, false],
    [["COPY settings.json .", "FROM nginx:1", "COPY --from=0 /a /a"], {}, true],
  ])("under Compose: %j with %j", (lines, files, fires) => {
    expect(findingsIn({ ...image(...lines), ...COMPOSE, ...files }).map(({ severity }) => severity)).toEqual(
      fires ? ["warning"] : [],
    );
  });

  test("says where the file is when the context is the wrong folder", () => {
    const files = {
      "api/Dockerfile": image("COPY app.js .").Dockerfile,
      "api/app.js": "",
      ...pipeline(["docker build -f api/Dockerfile ."]),
    };
    expect(findingsIn(files)).toMatchObject([
      { suggestion: expect.stringContaining("`api/app.js`"), related: [{ path: ".gitlab-ci.yml" }] },
    ]);
  });
});

describe("an ignored source", () => {
  const files = { "docker/Dockerfile": image("COPY app.js .").Dockerfile, "api/app.js": "" };
  const BUILD = "docker build -f docker/Dockerfile api";
  test.each([
    [[BUILD], { "api/.dockerignore": "*.js\n" }, true],
    [[BUILD], { "api/.dockerignore": "*\n!app.js\n" }, false],
    [[BUILD], { "api/.dockerignore": "*.js\n", "docker/Dockerfile.dockerignore": ".git\n" }, false],
    [["rm api/.dockerignore", BUILD], { "api/.dockerignore": "*.js\n" }, false],
    [[BUILD], { "api/.containerignore": "*.js\n" }, false],
    [[BUILD.replace("docker", "podman")], { "api/.containerignore": "*.js\n" }, true],
  ])("%j with %j", (script, ignore, fires) => {
    expect(across({ ...files, ...ignore, ...pipeline(script) })).toEqual(
      fires ? ["error ignored-copy-source docker/Dockerfile:2"] : [],
    );
  });
});

describe("a secret", () => {
  const KEY = `-----BEGIN ${"OPENSSH PRIVATE"} KEY-----\nabc\n`;
  const ENV = { ".env": "PORT=80\nDB_PASSWORD=tr0ub4dor\n" };
  test.each([
    [ENV, true],
    [{ "conf/.env.production": 'export DATABASE_URL="postgres://app:tr0ub4dor@db/app"\n' }, true],
    [{ "deploy/id_ed25519": KEY }, true],
    [{ "tls/server.key": KEY }, true],
    [{ ".npmrc": "//registry.example.com/:_authToken=tr0ub4dor\n" }, true],
    [{ ".aws/credentials": "[default]\naws_secret_access_key = tr0ub4dor\n" }, true],
    [{ "service-account.json": '{"private_key": "tr0ub4dor"}' }, true],
    [{ "api/.env": ENV[".env"], ".dockerignore": ".env\n*.py[cod]\n" }, true],
    [{ ...ENV, ".dockerignore": ".env\n" }, false],
    [{ ...ENV, ".dockerignore": "*\n!src\n" }, false],
    [{ "tls/server.key": KEY, ".dockerignore": "**.key\n" }, false],
    [{ ".env": "PORT=80\nDB_PASSWORD=\nAPI_TOKEN=changeme\nSECRET=${OTHER}\n" }, false],
    [{ ".env.example": ENV[".env"] }, false],
    [{ "test/fixtures/server.key": KEY }, false],
    [{ "tls/ca.pem": "-----BEGIN CERTIFICATE-----\n" }, false],
    [{ ".npmrc": "//registry.example.com/:_authToken=${NPM_TOKEN}\n" }, false],
  ])("in %j", (files, fires) => {
    const findings = findingsIn({ ...image("COPY . ."), ...COMPOSE, ...files });
    expect(findings.map(({ rule }) => rule)).toEqual(fires ? ["cross-file/copied-secret"] : []);
    expect(JSON.stringify(findings)).not.toContain("tr0ub4dor");
  });

  test("counts only when it reaches the image", () => {
    const from = (source) =>
      across({
        ...image("WORKDIR /app", "COPY . .", "FROM nginx:1", `COPY --from=0 ${source} /srv`),
        ...COMPOSE,
        ...ENV,
      });
    expect([from("/app/dist"), from("/app")]).toEqual([[], ["warning copied-secret Dockerfile:3"]]);
  });
});
