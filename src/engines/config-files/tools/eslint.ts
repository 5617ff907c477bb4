import { found } from "../project/project.ts";
import { Code, when } from "../syntax/values.ts";
import { defineTemplate } from "../template.ts";
import { chooseFile, isRelativePath, REACT_OPTION, syntaxOption, toolArtefact, TYPESCRIPT_OPTION } from "./tool.ts";

const FILES = { js: "eslint.config.mjs", ts: "eslint.config.mts" };
const TESTS = ["**/*.{test,spec}.{js,jsx,mjs,cjs,ts,tsx}", "**/__tests__/**"];
const GLOBALS = { node: "globals.node", browser: "globals.browser", both: "{ ...globals.browser, ...globals.node }" };

export const eslintGenerator = defineTemplate({
  title: "ESLint config",
  options: {
    syntax: syntaxOption(FILES),
    environment: {
      type: "choice",
      choices: ["node", "browser", "both"],
      help: "Whose globals are known. By default `both` with React, else `node`.",
    },
    typescript: TYPESCRIPT_OPTION,
    react: REACT_OPTION,
    jest: {
      type: "boolean",
      default: false,
      help: "Know Jest's globals in tests. By default on if the project has Jest.",
    },
    prettier: {
      type: "boolean",
      default: false,
      help: "Turn off rules that clash with Prettier. By default on if the project has it.",
    },
    ignores: {
      type: "list",
      default: ["dist/", "build/", "coverage/"],
      placeholder: "GLOB",
      help: "What is never linted.",
    },
  },
  checks: { ignores: isRelativePath },
  settings: "A last config object, which ESLint merges over ours. It may hold `rules`, for example.",
  build(inputs) {
    const { fields, project, settings } = inputs;
    const file = chooseFile(FILES, inputs);
    const typescript = fields.get("typescript", project.typescript);
    const react = fields.get("react", project.uses("react"));
    const prettier = fields.get("prettier", project.uses("prettier"));
    const environment = fields.or("environment", found("both", project.uses("react")?.source), react ? "both" : "node");
    const types = [
      "js",
      "mjs",
      "cjs",
      ...when(react, "jsx"),
      ...when(typescript, "ts", "mts", "cts"),
      ...when(typescript && react, "tsx"),
    ];
    const files = [`**/*.{${types.join(",")}}`];
    const knowing = (globals: string) => ({ globals: new Code(globals) });
    const parserOptions = react ? { ecmaFeatures: { jsx: true } } : undefined;
    const configs = [
      new Code("globalIgnores", [fields.get("ignores")]),
      new Code("js.configs.recommended"),
      ...when(typescript, new Code("tseslint.configs.recommended")),
      ...when(react, new Code("reactHooks.configs.flat.recommended")),
      ...when(prettier, new Code("prettier")),
      { files, languageOptions: { ...knowing(GLOBALS[environment]), parserOptions } },
      ...when(fields.get("jest", project.uses("jest")), { files: TESTS, languageOptions: knowing("globals.jest") }),
      // ESLint takes `.js` for an ES module, and typescript-eslint forbids the `require` that this file uses.
      ...when(file.dialect === "commonjs", {
        files: [file.fileName],
        languageOptions: { sourceType: "commonjs" },
        rules: typescript ? { "@typescript-eslint/no-require-imports": "off" } : undefined,
      }),
      ...when(Object.keys(settings).length > 0, settings),
    ];
    const imports = {
      js: "@eslint/js",
      "{ defineConfig, globalIgnores }": "eslint/config",
      prettier: prettier ? "eslint-config-prettier/flat" : undefined,
      reactHooks: react ? "eslint-plugin-react-hooks" : undefined,
      globals: "globals",
      tseslint: typescript ? "typescript-eslint" : undefined,
    };
    if (typescript && /^\D{0,2}7\b/.test(project.versionOf("typescript") ?? "")) {
      const evidence = "typescript-eslint 8 supports TypeScript up to 6.0, and `package.json` names 7.";
      fields.review("typescript-version", evidence, "Install `typescript@6.0` for ESLint, or set `typescript: false`.");
    }
    const packages = [
      "eslint@10",
      "@eslint/js@10",
      "globals",
      ...when(typescript, "typescript-eslint@8", "typescript@6.0"),
      ...when(react, "eslint-plugin-react-hooks@7"),
      ...when(prettier, "eslint-config-prettier"),
      ...when(file.syntax === "ts", "jiti"),
    ];
    return toolArtefact(file, "ESLint 10 (flat config)", packages, {
      imports,
      value: new Code("defineConfig", [configs]),
    });
  },
});
