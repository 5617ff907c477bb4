import { expect, test } from "vitest";
import { generators } from "../support/generators.ts";
import { configured, CURRENT, OUR_OWN, PREVIOUS } from "./configs/project.ts";

const syntaxes = (name) => generators[name].options.syntax.choices;

/** Every syntax under its usual name, and then a name that makes the file CommonJS. */
const filesOf = (name, commonJs) => [...syntaxes(name).map((syntax) => [syntax, undefined]), ["js", commonJs]];

function passed({ status, stdout, log }) {
  expect(status, log).toBe(0);
  return stdout;
}

const TSX = { typescript: true, react: true };
const COMPONENT = "export const Tide = ({ metres }: { metres: number }) => <b>{metres}</b>;\n";

test.each(filesOf("webpack", "webpack.config.js"))(
  "webpack builds TSX and CSS into a page (%s, %s)",
  async (syntax, output) => {
    const files = {
      "src/index.ts": 'import "./a.css";\nimport { Tide } from "./tide";\nconsole.log(Tide({ metres: 3 }));\n',
      "src/tide.tsx": COMPONENT,
      "src/a.css": "b { color: teal }",
    };
    const project = configured("webpack", { syntax, html: true, ...TSX }, files, { extra: ["react"], output });
    const isFound = syntax === "js" || syntax === "ts";
    passed(await project.tool("webpack", "--fail-on-warnings", ...(isFound ? [] : ["--config", project.fileName])));
    const linked = (type) =>
      project.read(`dist/${new RegExp(String.raw`[\w.]+\.${type}\b`).exec(project.read("dist/index.html"))[0]}`);
    expect(linked("js")).toContain("metres");
    expect(linked("css")).toContain("teal");
  },
);

test.each([
  ["js", { "src/index.js": 'import { n } from "./n.js"; console.log(n);', "src/n.js": "export const n = 42;" }],
  [
    "ts",
    {
      "tsconfig.json": {},
      "src/index.ts": 'import { n } from "./n.js"; console.log(n);',
      "src/n.ts": "export const n: number = 42;",
    },
  ],
])("webpack's bundle of a %s package of ES modules runs in Node.js", async (_language, files) => {
  const project = configured("webpack", { target: "node" }, { "package.json": { type: "module" }, ...files });
  passed(await project.tool("webpack", "--fail-on-warnings"));
  expect(passed(await project.node("dist/main.js"))).toBe("42\n");
});

async function eslintFinds(project) {
  const { status, stdout, log } = await project.tool("eslint", "--format", "json");
  expect(status, log).toBe(1);
  return JSON.parse(stdout)
    .flatMap(({ messages }) => messages.map(({ ruleId, message }) => ruleId ?? message))
    .sort();
}

test.each(filesOf("eslint", "eslint.config.js"))(
  "ESLint finds the faults and no others (%s, %s)",
  async (syntax, output) => {
    const files = {
      "src/tide.tsx": COMPONENT,
      "src/a.ts": "export const a: any = 1;\n",
      "src/b.jsx": "export function B({ useA, on }) { if (on == 1) useA(); return <i>{window.name}</i>; }\n",
      "src/b.test.js": 'test("b", () => expect(process.pid).toBe(1));\n',
      "dist/built.js": "not code",
    };
    const spec = { syntax, ...TSX, jest: true, prettier: true, settings: { rules: { eqeqeq: "error" } } };
    expect(await eslintFinds(configured("eslint", spec, files, { output }))).toEqual([
      "@typescript-eslint/no-explicit-any",
      "eqeqeq",
      "react-hooks/rules-of-hooks",
    ]);
  },
);

test("ESLint lints CommonJS with the defaults", async () => {
  const files = { "a.js": 'module.exports = require("./b")(missing);\n' };
  expect(await eslintFinds(configured("eslint", {}, files))).toEqual(["no-undef"]);
});

test.each(filesOf("prettier", "prettier.config.js"))("Prettier formats as told (%s, %s)", async (syntax, output) => {
  const spec = { syntax, semi: false, "single-quote": true, settings: { bracketSpacing: false } };
  const project = configured("prettier", spec, { "a.js": 'a({ b: "c" });' }, { output });
  expect(passed(await project.tool("prettier", "a.js"))).toBe("a({b: 'c'})\n");
});

const BABELS = { 7: PREVIOUS, 8: CURRENT };

test.each(Object.keys(BABELS).flatMap((major) => filesOf("babel", "babel.config.js").map((row) => [major, ...row])))(
  "Babel %s compiles TSX for its targets (%s, %s)",
  async (major, syntax, output) => {
    const project = configured(
      "babel",
      { syntax, ...TSX, targets: "ie 11" },
      { "a.tsx": COMPONENT },
      { set: BABELS[major], output },
    );
    const script =
      'import("@babel/core").then(async (b) => console.log(b.version, (await b.transformFileAsync("a.tsx")).code))';
    const printed = passed(await project.node("-e", script));
    expect(printed).toMatch(new RegExp(`^${major}\\.[^]*react/jsx-`));
    expect(printed).not.toMatch(/=>|: number/);
  },
);

test.each([
  ["6", CURRENT],
  ["7", OUR_OWN],
])("TypeScript %s compiles for Node.js, and checks a browser's code strictly", async (major, set) => {
  const extra = [`typescript@${major}`];
  const server = configured(
    "typescript",
    {},
    { "src/a.ts": 'import os from "node:os";\nconsole.log(typeof os.EOL);\n' },
    { set, extra },
  );
  passed(await server.tool("typescript"));
  expect(passed(await server.node("dist/a.js"))).toBe("string\n");
  const files = { "src/tide.tsx": COMPONENT, "src/b.ts": "export const b = (untyped) => document.title + untyped;\n" };
  const { log } = await configured("typescript", { react: true }, files, { set }).tool("typescript");
  expect(log.match(/TS\d+/g)).toEqual(["TS7006"]);
});

async function jestPasses(project) {
  expect(JSON.parse(passed(await project.tool("jest", "--json", "--no-watchman", "--no-cache"))).numPassedTests).toBe(
    1,
  );
}

test.each(filesOf("jest", "jest.config.js"))(
  "Jest runs a test of TSX in a document (%s, %s)",
  async (syntax, output) => {
    const files = {
      "tide.tsx": COMPONENT,
      "tide.test.ts":
        'import { Tide } from "./tide.js";\ntest("a", () => expect([Tide({ metres: 3 }).type, document.title]).toEqual(["b", ""]));',
    };
    await jestPasses(configured("jest", { syntax, ...TSX }, files, { extra: ["react"], output }));
  },
);

const testOfA = 'test("a", () => expect(a()).toBe(1));';

test.each([
  [
    "CommonJS, with coverage",
    { "coverage-threshold": 100 },
    { "a.js": "exports.a = () => 1;", "a.test.js": `const { a } = require("./a");${testOfA}` },
  ],
  [
    "ES modules",
    {},
    {
      "package.json": { type: "module" },
      "a.js": "export const a = () => 1;",
      "a.test.js": `import { a } from "./a.js";${testOfA}`,
    },
  ],
  [
    "TypeScript through ts-jest",
    { transform: "ts-jest" },
    {
      "tsconfig.json": { compilerOptions: { module: "nodenext", isolatedModules: true } },
      "a.ts": "export const a = (): number => 1;",
      "a.test.ts": `import { a } from "./a";${testOfA}`,
    },
  ],
])("Jest runs a test of %s", (_kind, spec, files) => jestPasses(configured("jest", spec, files)));

test.each(filesOf("postcss", "postcss.config.js"))(
  "PostCSS flattens, prefixes and minifies (%s, %s)",
  async (syntax, output) => {
    const files = { "a.css": "a { & b { user-select: none } }", ".browserslistrc": "safari 12" };
    const project = configured("postcss", { syntax, nesting: true, minify: true }, files, {
      extra: ["postcss-cli"],
      output,
    });
    expect(passed(await project.tool("postcss-cli", "a.css", "--no-map"))).toBe(
      "a b{-webkit-user-select:none;user-select:none}",
    );
  },
);

const PAGE = { "index.html": '<p class="text-brand dark:underline">' };

function expectOurClasses(css) {
  expect(css).toMatch(/\.text-brand \{/);
  expect(css).toMatch(/dark\\:underline[^}]*\.dark \*/);
}

test("Tailwind CSS 4 emits the page's classes, through our PostCSS config", async () => {
  const postcss = configured("postcss", { tailwind: "4" }, {});
  const files = { ...PAGE, [postcss.fileName]: postcss.read(postcss.fileName) };
  const spec = { "dark-mode": "class", content: ["./*.html"], settings: { color: { brand: "teal" } } };
  const project = configured("tailwind", spec, files, { extra: ["postcss-cli"] });
  expectOurClasses(passed(await project.tool("postcss-cli", project.fileName, "--no-map")));
});

test.each(filesOf("tailwind", "tailwind.config.js").filter(([syntax]) => syntax !== "css"))(
  "Tailwind CSS 3 emits the page's classes (%s, %s)",
  async (syntax, output) => {
    const spec = { syntax, "dark-mode": "class", settings: { theme: { extend: { colors: { brand: "teal" } } } } };
    expectOurClasses(passed(await configured("tailwind", spec, PAGE, { set: PREVIOUS, output }).tool("tailwindcss")));
  },
);
