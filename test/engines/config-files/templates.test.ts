import { load } from "js-yaml";
import { describe, expect, test } from "vitest";
import { blockers, draft, generators, reviews, setting } from "../../support/generators.ts";
import { PROJECTS } from "./projects.ts";

const uses = (...names) => ({
  "package.json": { devDependencies: Object.fromEntries(names.map((name) => name.split("="))) },
});

describe("nginx", () => {
  const nginx = (spec) => draft("nginx", spec);

  test("puts each field in its directive", () => {
    const { text } = nginx({ "server-name": "a.test, *.b.test", port: 8080, "proxy-pass": "http://api:4000/v1/" });
    for (const line of ["listen 8080;", "server_name a.test *.b.test;", "proxy_pass http://api:4000/v1/;", "gzip on;"])
      expect(text).toContain(line);
  });

  test("says in a comment that gzip is off", () => {
    expect(nginx({ gzip: false }).text.match(/^.*gzip.*$/gm)).toEqual([expect.stringMatching(/^ +# /)]);
  });

  test("merges directives and blocks over ours", () => {
    const { text } = nginx({
      settings: { server_tokens: null, "location /": { proxy_read_timeout: "90s" }, allow: [["a"], ["b"]] },
    });
    expect(text).not.toContain("server_tokens");
    expect(text).toMatch(/proxy_pass [^}]*proxy_read_timeout 90s;\s+}\s+allow a;\s+allow b;/);
  });

  test.each([
    [{ "server-name": "https://a.test" }, "server-name"],
    [{ "proxy-pass": "localhost:3000" }, "proxy-pass"],
    [{ "proxy-pass": "http://a:99999" }, "proxy-pass"],
    [{ port: 0 }, "port"],
    [{ "ssl-certificate": "/a.pem" }, "ssl-certificate-key"],
    [{ settings: ["gzip"] }, "settings"],
  ])("%j is a blocker", (spec, key) => expect(blockers(nginx(spec))).toEqual([`option-${key}`]));

  test("asks about a proxy to itself, and about plain HTTP on port 443", () => {
    expect([3000, 443].map((port) => reviews(nginx({ port })))).toEqual([["proxy-loop"], ["tls"]]);
  });
});

describe("github-workflow", () => {
  const workflow = (spec, files = {}) => load(draft("github-workflow", spec, files).text);
  const scriptsOf = (files) => workflow({}, files).jobs.build.steps.flatMap(({ run }) => run ?? []);

  test("may only read, and keeps no credentials", () => {
    const { permissions, jobs } = workflow({});
    expect([permissions, jobs.build.steps[0].with]).toEqual([{ contents: "read" }, { "persist-credentials": false }]);
  });

  test("takes its fields, and keeps a version as text", () => {
    const { name, on, jobs } = workflow({
      name: "true",
      trigger: "push, schedule",
      branches: ["main"],
      "python-version": "3.10",
    });
    expect([name, on]).toEqual(["true", { push: { branches: ["main"] }, schedule: [{ cron: "17 3 * * 1" }] }]);
    expect(jobs.build.steps[1].with["python-version"]).toBe("3.10");
  });

  test.each([
    [PROJECTS["npm with a build"], ["npm ci", "npm run build", "npm run test"]],
    [
      PROJECTS.pnpm,
      ["npm install --global pnpm@10.4.1", "pnpm install --frozen-lockfile", "pnpm run build", "pnpm run test"],
    ],
    [PROJECTS.pip, ["pip install -r requirements.txt", "python -m pytest"]],
    [{ ...PROJECTS.uv, "manage.py": "" }, ["pipx install uv && uv sync --locked", "uv run python manage.py test"]],
    [PROJECTS.Go, ["go mod download", "go build ./...", "go test ./..."]],
  ])("runs the project's own commands (%#)", (files, scripts) => expect(scriptsOf(files)).toEqual(scripts));

  test("asks when it would check nothing, or run an event's text", () => {
    expect(reviews(draft("github-workflow", {}, PROJECTS.npm))).toEqual(["steps"]);
    const spec = { "build-command": "echo ${{ github.event.issue.title }}" };
    expect(reviews(draft("github-workflow", spec))).toEqual(["build-command-injection"]);
  });

  test.each([
    { trigger: "pul_request" },
    { cron: "61 * * * *" },
    { "node-version": "new" },
    { "test-command": "a ${{ b" },
  ])("%j is a blocker", (spec) =>
    expect(blockers(draft("github-workflow", spec))).toEqual([`option-${Object.keys(spec)[0]}`]),
  );
});

describe.each([
  ["webpack", "js ts json yaml"],
  ["eslint", "js ts"],
  ["prettier", "json yaml js ts"],
  ["babel", "json js ts"],
  ["typescript", "json"],
  ["jest", "js ts json"],
  ["postcss", "js ts json yaml"],
  ["tailwind", "css js ts"],
])("%s", (name, syntaxes) => {
  const choices = syntaxes.split(" ");

  test.each(choices)("in %s, names its version and packages, and takes custom settings", (syntax) => {
    const result = draft(name, { syntax, settings: { custom: { key: "mine" } } });
    expect(blockers(result)).toEqual([]);
    expect(result.text).toContain("mine");
    expect(result.summary).toMatch(/, for \D+ \d.* Install with `npm install -D /);
    expect(draft(name, { settings: { custom: { key: "mine" } } }, {}, result.fileName).text).toBe(result.text);
  });

  test("refuses another syntax with the choices, as an option or by the output's name", () => {
    expect(generators[name].options.syntax.choices).toEqual(choices);
    const other = ["yaml", "css"].find((syntax) => !choices.includes(syntax));
    for (const { gates } of [draft(name, { syntax: other }), draft(name, {}, {}, `config.${other}`)]) {
      expect(gates[0].status).toBe("blocker");
      for (const choice of choices) expect(gates[0].action).toContain(choice);
    }
  });
});

test("a `.js` file is written as its package loads it", () => {
  const jest = (type) => draft("jest", {}, { "package.json": { type } }, "jest.config.js").text;
  expect(jest("module")).toContain("export default {");
  expect(jest("commonjs")).toContain("module.exports = {");
});

test.each([
  ["^7.0.0", ["package-versions"]],
  ["^10.1.0", []],
  [">=9", []],
  ["catalog:", []],
])("ESLint %s in the project gives the reviews %j", (range, open) => {
  const result = draft("eslint", {}, { "package.json": { devDependencies: { eslint: range } } });
  expect([reviews(result), result.stats.install.includes(" eslint@10")]).toEqual([open, open.length > 0]);
});

test("lists only what is missing, for the project's package manager", () => {
  const { stats } = draft("babel", {}, { ...uses("@babel/core=7", "react=19"), "pnpm-lock.yaml": "" });
  expect(stats.install).toBe("pnpm add -D @babel/preset-env @babel/preset-react");
});

test.each([
  ["eslint", {}, { "tsconfig.json": "{}" }, "typescript", ["true", "tsconfig.json"]],
  ["eslint", { react: false }, uses("react=19"), "react", ["false", "given"]],
  ["jest", {}, uses("react=19"), "environment", ["jsdom", "package.json (react)"]],
  ["jest", {}, uses("ts-jest=29"), "transform", ["ts-jest", "package.json (ts-jest)"]],
  ["tailwind", {}, uses("tailwindcss=^3.4"), "syntax", ["js", "package.json (tailwindcss)"]],
  ["postcss", {}, uses("tailwindcss=^4.1"), "tailwind", ["4", "package.json (tailwindcss)"]],
  ["typescript", {}, uses("vite=7"), "environment", ["bundler", "package.json (vite)"]],
  ["webpack", {}, { "src/main.jsx": "" }, "entry", ["src/main.jsx", "src/main.jsx"]],
  ["prettier", {}, { ".editorconfig": "" }, "tab-width", ["left out", ".editorconfig"]],
  ["prettier", {}, {}, "tab-width", ["2", "default"]],
])("the ledger of %s with %j and %j gives the source of %s", (name, spec, files, key, row) => {
  expect(setting(draft(name, spec, files), key)).toEqual(row);
});

test("settings merge into mappings, replace lists, and remove with null", () => {
  const settings = { compilerOptions: { lib: ["es5"], sourceMap: null } };
  const { compilerOptions } = JSON.parse(draft("typescript", { settings }).text);
  expect(compilerOptions).toMatchObject({ lib: ["es5"], strict: true });
  expect(compilerOptions).not.toHaveProperty("sourceMap");
});

test("an option with no effect is said aloud", () => {
  expect(draft("github-workflow", { cron: "0 0 * * *" }).warnings).toEqual([expect.stringContaining("`cron`")]);
});

test("an access token is refused, and never quoted", () => {
  const token = `ghp_${"aB3dE6gH9".repeat(4)}`;
  const result = draft("github-workflow", { "build-command": `deploy ${token}` });
  expect(blockers(result)).toEqual(["option-build-command"]);
  expect(JSON.stringify(result)).not.toContain(token);
});
