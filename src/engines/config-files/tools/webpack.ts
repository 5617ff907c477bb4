import { found } from "../project/project.ts";
import { Code, merge, when } from "../syntax/values.ts";
import { defineTemplate } from "../template.ts";
import { babelPresets } from "./babel.ts";
import {
  chooseFile,
  isRelativePath,
  MERGED,
  REACT_OPTION,
  syntaxOption,
  toolArtefact,
  TYPESCRIPT_OPTION,
} from "./tool.ts";

const FILES = {
  js: "webpack.config.mjs",
  ts: "webpack.config.mts",
  json: "webpack.config.json",
  yaml: "webpack.config.yaml",
};
const ENTRIES = ["index", "main"].flatMap((name) => ["ts", "tsx", "js", "jsx"].map((type) => `src/${name}.${type}`));

export const webpackGenerator = defineTemplate({
  title: "webpack config",
  options: {
    syntax: syntaxOption(FILES),
    mode: {
      type: "choice",
      choices: ["production", "development"],
      default: "production",
      help: "What to optimise for.",
    },
    target: { type: "choice", choices: ["web", "node"], default: "web", help: "Where the bundle runs." },
    entry: { type: "string", placeholder: "PATH", help: "The first module. By default `index` or `main` in `src`." },
    "output-dir": { type: "string", default: "dist", placeholder: "PATH", help: "The folder of the bundle." },
    "source-maps": { type: "boolean", default: true, help: "Write source maps." },
    css: { type: "boolean", default: true, help: "Let modules import CSS." },
    html: { type: "boolean", default: false, help: "Write an `index.html` that loads the bundle." },
    typescript: TYPESCRIPT_OPTION,
    react: REACT_OPTION,
  },
  checks: { entry: isRelativePath, "output-dir": isRelativePath },
  settings: MERGED,
  build(inputs) {
    const { fields, project, settings } = inputs;
    const file = chooseFile(FILES, inputs);
    const isCode = file.syntax === "js" || file.syntax === "ts";
    const typescript = fields.get("typescript", project.typescript);
    const react = fields.get("react", project.uses("react"));
    const present = project.first(...ENTRIES);
    const entry = fields.or("entry", found(present, present), typescript ? "src/index.ts" : "src/index.js");
    const folder = fields.get("output-dir");
    const html = fields.get("html");
    if (!isCode && folder !== "dist")
      fields.refuse(
        "output-dir",
        "needs code, since webpack takes only an absolute path",
        "Use the syntax `js` or `ts`.",
      );
    if (!isCode)
      fields.review(
        "config-flag",
        "webpack-cli may not find this file by itself.",
        `Run \`webpack --config ${file.fileName}\`.`,
      );

    const types = [...when(typescript, "ts"), ...when(typescript && react, "tsx"), "js", ...when(react, "jsx")];
    const transpiles = typescript || react;
    const babel = babelPresets(typescript, react);
    const scripts = isCode
      ? { test: new Code(`/\\.(${types.join("|")})$/`), exclude: new Code("/node_modules/") }
      : { glob: [...types.map((type) => `**/*.${type}`), "!**/node_modules/**"] };
    const rules = [
      ...when(transpiles, {
        ...scripts,
        // In a package of `type: module`, webpack would otherwise want an extension on every import.
        resolve: project.isModule ? { fullySpecified: false } : undefined,
        loader: "babel-loader",
        options: { presets: babel.presets },
      }),
    ];
    // TypeScript for Node.js imports `./a.ts` as `./a.js`.
    const extensionAlias = typescript ? { ".js": [".js", ".ts", ...when(react, ".tsx")] } : undefined;
    const hasPlugin = html && isCode;
    const config = {
      mode: fields.get("mode"),
      target: fields.get("target"),
      entry: /^\.\.?\//.test(entry) ? entry : `./${entry}`,
      output: {
        path: isCode ? new Code("path.resolve", [folder]) : undefined,
        filename: html ? "[name].[contenthash].js" : "[name].js",
        // webpack empties the folder, so only one that is known to hold nothing else is cleaned.
        clean: folder === "dist" || undefined,
        ...(html && !isCode && { html: true, htmlFilename: "index.html" }),
      },
      devtool: fields.get("source-maps") && "source-map",
      resolve: transpiles ? { extensions: [...types.map((type) => `.${type}`), ".json"], extensionAlias } : undefined,
      module: transpiles ? { rules } : undefined,
      experiments: { css: fields.get("css") },
      plugins: hasPlugin ? [new Code("new HtmlWebpackPlugin()")] : undefined,
    };
    const packages = [
      "webpack@5",
      "webpack-cli",
      ...when(transpiles, "babel-loader", ...babel.packages),
      ...when(hasPlugin, "html-webpack-plugin"),
      ...when(file.syntax === "yaml", "js-yaml"),
    ];
    return toolArtefact(file, isCode ? "webpack 5" : "webpack 5.114 or later", packages, {
      imports: { path: "node:path", HtmlWebpackPlugin: hasPlugin ? "html-webpack-plugin" : undefined },
      type: ["Configuration", "webpack"],
      value: merge(config, settings),
    });
  },
});
