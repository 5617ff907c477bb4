import { matching } from "../fields.ts";
import { found } from "../project/project.ts";
import { merge, when, type Value } from "../syntax/values.ts";
import { defineTemplate } from "../template.ts";
import { chooseFile, MERGED, REACT_OPTION, syntaxOption, toolArtefact, TYPESCRIPT_OPTION } from "./tool.ts";

const FILES = { json: "babel.config.json", js: "babel.config.mjs", ts: "babel.config.mts" };

/** Spells out the JSX runtime, whose default differs between Babel 7 and 8. */
export function babelPresets(typescript: boolean, react: boolean): { presets: Value[]; packages: string[] } {
  const presets: Value[] = [
    "@babel/preset-env",
    ...when(react, ["@babel/preset-react", { runtime: "automatic" }]),
    ...when(typescript, "@babel/preset-typescript"),
  ];
  return { presets, packages: ["@babel/core", ...presets.map((preset) => [preset].flat()[0] as string)] };
}

export const babelGenerator = defineTemplate({
  title: "Babel config",
  options: {
    syntax: syntaxOption(FILES),
    targets: {
      type: "string",
      default: "defaults",
      placeholder: "QUERY",
      help: "A Browserslist query, such as `node 22`. By default the project's own list, or `defaults`.",
    },
    typescript: TYPESCRIPT_OPTION,
    react: REACT_OPTION,
  },
  checks: { targets: matching(/^[\w <>=%.,/@-]+$/, "Use a Browserslist query, such as `> 0.5%, not dead`.") },
  settings: MERGED,
  build(inputs) {
    const { fields, project, settings } = inputs;
    const file = chooseFile(FILES, inputs);
    const list = project.field("browserslist") ? "package.json (browserslist)" : project.first(".browserslistrc");
    const targets = fields.get("targets", found("", list)) || undefined;
    const { presets, packages } = babelPresets(
      fields.get("typescript", project.typescript),
      fields.get("react", project.uses("react")),
    );
    return toolArtefact(file, "Babel 7 and 8", packages, { value: merge({ targets, presets }, settings) });
  },
});
