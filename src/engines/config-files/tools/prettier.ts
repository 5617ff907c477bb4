import { merge } from "../syntax/values.ts";
import { defineTemplate } from "../template.ts";
import { chooseFile, MERGED, syntaxOption, toolArtefact } from "./tool.ts";

const FILES = {
  json: ".prettierrc.json",
  yaml: ".prettierrc.yaml",
  js: "prettier.config.mjs",
  ts: "prettier.config.mts",
};

export const prettierGenerator = defineTemplate({
  title: "Prettier config",
  options: {
    syntax: syntaxOption(FILES),
    "print-width": { type: "integer", default: 80, min: 20, max: 1000, help: "The line length to wrap at." },
    "tab-width": { type: "integer", default: 2, min: 1, max: 16, help: "The width of one indent." },
    "use-tabs": { type: "boolean", default: false, help: "Indent with tabs." },
    semi: { type: "boolean", default: true, help: "End statements with semicolons." },
    "single-quote": { type: "boolean", default: false, help: "Prefer single quotes." },
    "trailing-comma": {
      type: "choice",
      choices: ["all", "es5", "none"],
      default: "all",
      help: "Where a last item gets a comma.",
    },
  },
  settings: MERGED,
  build(inputs) {
    const { fields, project, settings } = inputs;
    const file = chooseFile(FILES, inputs);
    // Prettier reads these three from `.editorconfig`, unless its own config overrules that.
    const layout = (key: "print-width" | "tab-width" | "use-tabs") => {
      if (fields.given(key) !== undefined || !project.has(".editorconfig")) return fields.get(key);
      fields.note(key, { value: "left out", source: ".editorconfig" });
      return undefined;
    };
    const config = {
      printWidth: layout("print-width"),
      tabWidth: layout("tab-width"),
      useTabs: layout("use-tabs"),
      semi: fields.get("semi"),
      singleQuote: fields.get("single-quote"),
      trailingComma: fields.get("trailing-comma"),
    };
    return toolArtefact(file, "Prettier 3", ["prettier@3"], {
      type: ["Config", "prettier"],
      value: merge(config, settings),
    });
  },
});
