import { found } from "../project/project.ts";
import { merge, when } from "../syntax/values.ts";
import { defineTemplate } from "../template.ts";
import { tailwindMajor } from "./tailwind.ts";
import { chooseFile, MERGED, syntaxOption, toolArtefact } from "./tool.ts";

const FILES = { js: "postcss.config.mjs", ts: "postcss.config.mts", json: ".postcssrc.json", yaml: ".postcssrc.yaml" };

export const postcssGenerator = defineTemplate({
  title: "PostCSS config",
  options: {
    syntax: syntaxOption(FILES),
    tailwind: {
      type: "choice",
      choices: ["none", "3", "4"],
      default: "none",
      help: "The Tailwind CSS version to run. By default the project's, if it has one.",
    },
    autoprefixer: { type: "boolean", help: "Add vendor prefixes. By default on, unless Tailwind CSS 4 does it." },
    nesting: { type: "boolean", default: false, help: "Flatten nested rules." },
    minify: { type: "boolean", default: false, help: "Minify with cssnano." },
  },
  settings: MERGED,
  build(inputs) {
    const { fields, project, settings } = inputs;
    const file = chooseFile(FILES, inputs);
    const tailwind = fields.get("tailwind", found(tailwindMajor(project), "package.json (tailwindcss)"));
    const nesting = when(fields.get("nesting"), "postcss-nesting");
    const rest = [
      ...when(fields.or("autoprefixer", undefined, tailwind !== "4"), "autoprefixer"),
      ...when(fields.get("minify"), "cssnano"),
    ];
    // Plugins run in this order, and Tailwind CSS 3 needs flat rules.
    const names = [
      ...when(tailwind === "4", "@tailwindcss/postcss"),
      ...nesting,
      ...when(tailwind === "3", "tailwindcss"),
      ...rest,
    ];
    const packages = [
      "postcss@8",
      ...when(tailwind !== "none", `tailwindcss@${tailwind}`),
      ...names.filter((name) => name !== "tailwindcss"),
      ...when(file.syntax === "ts", "jiti"),
      ...when(file.syntax === "yaml", "yaml"),
    ];
    const plugins = Object.fromEntries(names.map((name) => [name, {}]));
    return toolArtefact(file, "PostCSS 8", packages, { value: merge({ plugins }, settings) });
  },
});
