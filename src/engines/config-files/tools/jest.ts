import { found } from "../project/project.ts";
import { merge, when, type ValueMap } from "../syntax/values.ts";
import { defineTemplate } from "../template.ts";
import { chooseFile, MERGED, REACT_OPTION, syntaxOption, toolArtefact, TYPESCRIPT_OPTION } from "./tool.ts";

const FILES = { js: "jest.config.mjs", ts: "jest.config.mts", json: "jest.config.json" };
const BABEL_CONFIGS = [
  ".babelrc",
  ".babelrc.json",
  ...["json", "js", "cjs", "mjs"].map((type) => `babel.config.${type}`),
];

const TRANSFORMS: Record<"babel" | "swc" | "ts-jest", { packages: string[]; transform?: ValueMap }> = {
  // Jest brings babel-jest, and uses it unless told otherwise.
  babel: { packages: [] },
  swc: {
    packages: ["@swc/core", "@swc/jest"],
    transform: { "\\.[jt]sx?$": ["@swc/jest", { jsc: { transform: { react: { runtime: "automatic" } } } }] },
  },
  "ts-jest": { packages: ["ts-jest", "typescript@6"], transform: { "\\.tsx?$": "ts-jest", "\\.jsx?$": "babel-jest" } },
};

export const jestGenerator = defineTemplate({
  title: "Jest config",
  options: {
    syntax: syntaxOption(FILES),
    environment: {
      type: "choice",
      choices: ["node", "jsdom"],
      help: "Where tests run. By default `jsdom` with React, else `node`.",
    },
    transform: {
      type: "choice",
      choices: ["babel", "swc", "ts-jest"],
      help: "What compiles the tests. By default what the project has, or `swc` for TypeScript, JSX and ES modules.",
    },
    coverage: { type: "boolean", default: false, help: "Collect coverage on every run." },
    "coverage-threshold": {
      type: "integer",
      min: 1,
      max: 100,
      help: "Collect coverage, and fail below this percentage.",
    },
    typescript: TYPESCRIPT_OPTION,
    react: REACT_OPTION,
  },
  settings: MERGED,
  build(inputs) {
    const { fields, project, settings } = inputs;
    const file = chooseFile(FILES, inputs);
    const typescript = fields.get("typescript", project.typescript);
    const react = fields.get("react", project.uses("react"));
    const environment = fields.or(
      "environment",
      found("jsdom", project.uses("react")?.source),
      react ? "jsdom" : "node",
    );
    const inUse =
      found("ts-jest" as const, project.uses("ts-jest")?.source) ??
      found("swc" as const, project.uses("@swc/jest")?.source) ??
      found("babel" as const, project.first(...BABEL_CONFIGS));
    const { packages, transform } =
      TRANSFORMS[fields.or("transform", inUse, typescript || react || project.isModule ? "swc" : "babel")];
    if (!transform && (typescript || react) && !project.first(...BABEL_CONFIGS))
      fields.review(
        "babel-config",
        "Babel has no config, so it cannot compile TypeScript or JSX.",
        "Run `shipgate generate babel`.",
      );
    const least = fields.get("coverage-threshold");
    const config = {
      testEnvironment: environment,
      testPathIgnorePatterns: ["/node_modules/", "<rootDir>/dist/"],
      transform,
      // TypeScript for Node.js imports `./a.ts` as `./a.js`.
      moduleNameMapper: typescript ? { "^(\\.{1,2}/.*)\\.js$": ["$1.js", "$1"] } : undefined,
      clearMocks: true,
      collectCoverage: fields.get("coverage") || least !== undefined || undefined,
      coverageThreshold: least && { global: { branches: least, functions: least, lines: least, statements: least } },
    };
    const needed = [
      "jest@30",
      ...packages,
      ...when(environment === "jsdom", "jest-environment-jsdom@30"),
      ...when(typescript, "@types/jest@30"),
    ];
    return toolArtefact(file, "Jest 30", needed, { type: ["Config", "jest"], value: merge(config, settings) });
  },
});
