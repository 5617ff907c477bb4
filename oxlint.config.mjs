import fs from "node:fs";

const ENGINES = fs
  .readdirSync(new URL("src/engines", import.meta.url), { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => name);
const ENTRIES = ["action", "cli"];
const AROUND_ENGINES = [...ENTRIES, "tasks", "repo", "hosts", "report"];

/** Keeps the files of `folder` from importing those of `barred`, and a pure one from reaching outside the process. */
function layer(folder, barred, { isPure = false } = {}) {
  const flow = {
    group: barred.map((name) => `**/${name}/**`),
    message: "Imports flow one way, and an engine imports only core. See docs/architecture.md.",
  };
  const purity = {
    group: ["node:*", "!node:crypto", "!node:path", "fs", "child_process", "@actions/*", "@octokit/*"],
    message: "This layer is pure: no file system, process or network.",
  };
  return {
    files: [`src/${folder}/**`],
    rules: {
      "no-restricted-imports": ["error", { patterns: isPure ? [flow, purity] : [flow] }],
      ...(isPure && { "no-restricted-globals": ["error", "process", "fetch", "console", "performance"] }),
    },
  };
}

export default {
  plugins: ["typescript", "import", "unicorn", "oxc"],
  categories: { correctness: "error" },
  ignorePatterns: ["dist", "build", "examples", "**/node_modules"],
  rules: {
    "typescript/no-explicit-any": "error",
    "typescript/no-floating-promises": "error",
    "typescript/switch-exhaustiveness-check": ["error", { considerDefaultExhaustiveForUnions: true }],
    "import/no-cycle": "error",
    "no-control-regex": "off",
  },
  overrides: [
    layer("core", [...AROUND_ENGINES, "engines"], { isPure: true }),
    layer("engines", AROUND_ENGINES, { isPure: true }),
    ...ENGINES.filter((engine) => engine !== "cross-file").map((engine) =>
      layer(`engines/${engine}`, [...AROUND_ENGINES, ...ENGINES.filter((other) => other !== engine)], { isPure: true }),
    ),
    layer("report", [...ENTRIES, "tasks", "repo", "hosts", "engines"], { isPure: true }),
    layer("repo", [...ENTRIES, "tasks", "hosts", "report", "engines"]),
    layer("hosts", [...ENTRIES, "tasks", "repo", "engines"]),
    layer("tasks", ENTRIES),
    ...ENTRIES.map((entry) => layer(entry, ["repo", "engines"])),
    {
      files: ["test/**", "scripts/**", "bench/**"],
      rules: {
        "typescript/restrict-template-expressions": "off",
        "typescript/no-base-to-string": "off",
        "typescript/require-array-sort-compare": "off",
      },
    },
  ],
};
