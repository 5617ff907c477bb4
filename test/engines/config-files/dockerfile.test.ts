import { describe, expect, test } from "vitest";
import { asTexts, blockers, draft, reviews, setting } from "../../support/generators.ts";
import { check } from "../dockerfile/support.ts";
import { GO_MAIN, PROJECTS } from "./projects.ts";

const dockerfile = (files, spec = {}, output?) => draft("dockerfile", spec, files, output);
const commandOf = ({ text }) => JSON.parse(/^CMD (.*)/m.exec(text)![1]!);
const node = (manifest, files = {}) => ({ "package.json": manifest, "package-lock.json": "{}", ...files });

describe.each(Object.entries(PROJECTS).slice(1))("%s", (_name, files) => {
  test.each([{}, { sample: "multi-stage" }])("with %j, passes our own check and is not root", (spec) => {
    const { text, companions } = dockerfile(files, spec);
    const findings = check(text, { files: { ...asTexts(files), ".dockerignore": companions[0].text } });
    expect(findings.filter(({ severity }) => severity !== "info").map(({ message }) => message)).toEqual([]);
    expect(text).toMatch(/^USER [1-9]\d*:\d+$/m);
    expect(text).toContain("--mount=type=cache");
    expect(text.includes(" AS build") || !spec.sample).toBe(true);
    expect(companions[0].text.split("\n")).toEqual(expect.arrayContaining([".git", "**/.env"]));
  });
});

test.each([
  [{ ".nvmrc": "v22.3.0\n" }, "node:22.3.0-slim", ".nvmrc"],
  [{ ".nvmrc": "\uFEFF20\r\n" }, "node:20-slim", ".nvmrc"],
  [{ ".nvmrc": "lts/Jod\n" }, "node:22-slim", ".nvmrc"],
  [{ ".nvmrc": "lts/*\n" }, "node:24-slim", "default"],
  [{ ".tool-versions": "ruby 3.3\nnodejs 22.1.0\n" }, "node:22.1.0-slim", ".tool-versions"],
  [node({ engines: { node: ">=18" } }), "node:24-slim", "package.json (engines.node)"],
  [node({ engines: { node: "^20.11" } }), "node:20-slim", "package.json (engines.node)"],
  [node({ engines: { node: "any\nRUN x" } }), "node:24-slim", "default"],
  [{ "pyproject.toml": 'requires-python = ">=3.10,<3.13"' }, "python:3.12-slim", "pyproject.toml"],
  [{ "pyproject.toml": 'requires-python = "~=3.11.2"' }, "python:3.11-slim", "pyproject.toml"],
  [{ "requirements.txt": "", ".python-version": "3.10" }, "python:3.10-slim", ".python-version"],
  [{ "requirements.txt": "", "runtime.txt": "python-3.11.4" }, "python:3.11-slim", "runtime.txt"],
  [{ "go.mod": "go 1.24\ntoolchain go1.25.2\n", "package.json": {} }, "golang:1.25", "go.mod"],
])("%j gives %s, from %s", (files, image, source) => {
  expect(setting(dockerfile(files), "base-image")).toEqual([image, source]);
});

test("in a monorepo, reads the package that it is saved in, and the version above it", () => {
  const files = { "go.mod": "", ".nvmrc": "22", "apps/web/package.json": { main: "web.js" } };
  const result = dockerfile(files, {}, "apps/web/Dockerfile");
  expect(setting(result, "base-image")).toEqual(["node:22-slim", "../../.nvmrc"]);
  expect(commandOf(result)).toEqual(["node", "web.js"]);
});

test("in a subfolder, its ignore file has the name that Docker reads there", () => {
  const names = ["Dockerfile", "docker/Dockerfile"].map(
    (output) => dockerfile(PROJECTS.npm, {}, output).companions[0].path,
  );
  expect(names).toEqual([".dockerignore", "Dockerfile.dockerignore"]);
});

test("a manifest that is no JSON is said aloud", () => {
  expect(dockerfile({ "package.json": "{" }).warnings).toEqual([expect.stringContaining("`package.json`")]);
});

test.each([
  [`node app.js --name "a b" 'c d' e\\ f ""`, ["node", "app.js", "--name", "a b", "c d", "e f", ""]],
  ['["node", "a b.js"]', ["node", "a b.js"]],
  ["serve --port $PORT", ["sh", "-c", "exec serve --port $PORT"]],
  ["migrate && serve", ["sh", "-c", "migrate && serve"]],
  ["echo '$HOME; x'", ["echo", "$HOME; x"]],
])("the command %s", (command, words) => {
  expect(commandOf(dockerfile({}, { command }))).toEqual(words);
});

test.each([
  { "base-image": "Node 24" },
  { workdir: "app" },
  { port: 70000 },
  { command: "node 'open" },
  { command: "node a\nUSER root" },
  { "build-command": "make \\" },
  { settings: { envs: {} } },
  { settings: { env: { DB_PASSWORD: "hunter2-Xk29!" } } },
])("%j is a blocker with a way out", (spec) => {
  const result = dockerfile({}, spec);
  expect(blockers(result)).toEqual([`option-${Object.keys(spec)[0]}`]);
  expect(result.gates[0].action).not.toBe("");
});

test("custom variables are merged over ours, and stay text", () => {
  const { text } = dockerfile({}, { port: 8080, settings: { env: { NODE_ENV: null, NOTE: 'a "$b"' } } });
  expect(text.match(/^ENV .*/gm)).toEqual(["ENV PORT=8080", 'ENV NOTE="a \\"\\$b\\""']);
});

describe("Node.js", () => {
  test("installs before the sources are copied, unless the install needs them", () => {
    const isCached = (files) => /npm ci[^]*COPY (?:\S+ )?\. \./.test(dockerfile(files).text);
    expect(isCached(PROJECTS.npm)).toBe(true);
    expect(isCached(PROJECTS["npm with hooks"])).toBe(true);
    expect(isCached(node({ scripts: { postinstall: "prisma generate" } }))).toBe(false);
  });

  test("does not set up git's hooks, whose tool is left out", () => {
    expect(dockerfile(PROJECTS["npm with hooks"]).text).toContain("npm pkg delete scripts.prepare && npm ci");
  });

  test("prefers a start script for production, and asks about one that needs a pruned package", () => {
    const nest = (scripts) => dockerfile(node({ scripts, devDependencies: { "@nestjs/cli": "11" } }));
    const result = nest({ start: "nest start", "start:prod": "node dist/main" });
    expect([commandOf(result), reviews(result)]).toEqual([["node", "dist/main"], []]);
    expect(reviews(nest({ start: "nest start" }))).toEqual(["command"]);
  });

  test("keeps a `prestart` script running", () => {
    expect(commandOf(dockerfile(node({ scripts: { prestart: "x", start: "node a" } })))).toEqual(["npm", "start"]);
  });

  test("the last stage has the package manager only if the start script runs it", () => {
    const lastStage = (files) => dockerfile(files).text.split("\n\n").at(-1);
    expect(lastStage(PROJECTS.Bun)).toContain("npm install --global bun@1");
    expect(lastStage(PROJECTS.pnpm)).not.toContain("pnpm");
  });

  test("keeps an .npmrc with credentials out", () => {
    const { text, companions } = dockerfile(node({}, { ".npmrc": "//example.com/:_authToken=abc" }));
    expect(text).not.toContain(".npmrc");
    expect(companions[0].text).toContain(".npmrc");
  });
});

describe("Python", () => {
  const django = { "manage.py": 'os.environ.setdefault("DJANGO_SETTINGS_MODULE", "shop.settings")' };
  const fastapi = { "app/main.py": "api = FastAPI()\n" };

  test.each([
    ["gunicorn==23", django, "gunicorn --bind 0.0.0.0:8000 shop.wsgi", []],
    ["django", django, "gunicorn --bind 0.0.0.0:8000 shop.wsgi", ["command"]],
    ["fastapi[standard]", fastapi, "uvicorn app.main:api --host 0.0.0.0 --port 8000", []],
    ["fastapi", fastapi, "uvicorn app.main:api --host 0.0.0.0 --port 8000", ["command"]],
    ["flask", { "app.py": 'app = Flask("a")\napp.run(host="0.0.0.0")' }, "python app.py", []],
    ["flask", { Procfile: "worker: rq\r\nweb: gunicorn blog:app \r\n" }, "gunicorn blog:app", []],
  ])("%s with %j", (requirements, files, command, open) => {
    const result = dockerfile({ "requirements.txt": requirements, ...files });
    expect([commandOf(result).join(" "), reviews(result)]).toEqual([command, open]);
  });

  test("a Procfile's command gets its port", () => {
    expect(dockerfile(PROJECTS.uv).text).toContain("ENV PORT=8000");
  });
});

describe("Go", () => {
  test.each([
    [["shop.go", "cmd/tool/main.go"], ".", []],
    [["cmd/worker/run.go"], "./cmd/worker", []],
    [["cmd/admin/main.go", "cmd/shop/main.go"], "./cmd/shop", ["main-package"]],
    [[], ".", ["main-package"]],
  ])("of the programs %j, builds %s", (mains, built, open) => {
    const files = Object.fromEntries(mains.map((path) => [path, GO_MAIN]));
    const ignored = { "gen.go": `//go:build ignore\n${GO_MAIN}` };
    const result = dockerfile({ "go.mod": "module example.com/shop/v2\n", ...ignored, ...files });
    expect(result.text).toContain(`-o /out/server ${built}\n`);
    expect(reviews(result)).toEqual(open);
  });

  test("refuses a command that needs a shell in an image with none", () => {
    expect(blockers(dockerfile(PROJECTS.Go, { command: "/app/server $A" }))).toEqual(["option-command"]);
  });
});
