import { found } from "../project/project.ts";
import { merge, when } from "../syntax/values.ts";
import { defineTemplate } from "../template.ts";
import { chooseFile, isRelativePath, MERGED, REACT_OPTION, syntaxOption, toolArtefact } from "./tool.ts";

const FILES = { json: "tsconfig.json" };
const BUNDLERS = ["vite", "webpack", "next", "parcel", "@rspack/core", "react"];

export const typescriptGenerator = defineTemplate({
  title: "TypeScript config",
  options: {
    syntax: syntaxOption(FILES),
    environment: {
      type: "choice",
      choices: ["node", "bundler"],
      help: "`node` compiles for Node.js, and `bundler` only checks code for a browser. By default `bundler` with React or a bundler.",
    },
    target: {
      type: "choice",
      choices: ["es2017", "es2018", "es2019", "es2020", "es2021", "es2022", "es2023", "es2024", "esnext"],
      default: "es2023",
      help: "The language level of the output.",
    },
    strict: { type: "boolean", default: true, help: "Turn on all strict checks." },
    "root-dir": { type: "string", default: "src", placeholder: "PATH", help: "The folder of the sources." },
    "out-dir": { type: "string", default: "dist", placeholder: "PATH", help: "The folder of the output." },
    declaration: {
      type: "boolean",
      default: false,
      help: "Write `.d.ts` files. By default on if `package.json` has `types`.",
    },
    react: REACT_OPTION,
  },
  checks: { "root-dir": isRelativePath, "out-dir": isRelativePath },
  settings: MERGED,
  build(inputs) {
    const { fields, project, settings } = inputs;
    const file = chooseFile(FILES, inputs);
    const react = fields.get("react", project.uses("react"));
    const bundler = BUNDLERS.map((name) => project.uses(name)).find(Boolean);
    const isNode = fields.or("environment", found("bundler", bundler?.source), react ? "bundler" : "node") === "node";
    const target = fields.get("target");
    const rootDir = fields.get("root-dir");
    const publishesTypes = project.textField("types") === undefined ? undefined : found(true, "package.json (types)");
    const output = isNode
      ? {
          rootDir,
          outDir: fields.get("out-dir"),
          declaration: fields.get("declaration", publishesTypes) || undefined,
          sourceMap: true,
        }
      : { noEmit: true };
    const compilerOptions = {
      target,
      lib: [target, ...when(!isNode, "dom", "dom.iterable")],
      module: isNode ? "nodenext" : "preserve",
      types: isNode ? ["node"] : undefined,
      jsx: react ? "react-jsx" : undefined,
      ...output,
      strict: fields.get("strict"),
      isolatedModules: true,
      skipLibCheck: true,
    };
    const packages = ["typescript", ...when(isNode, "@types/node"), ...when(react, "@types/react")];
    return toolArtefact(file, "TypeScript 6 and 7", packages, {
      value: merge({ compilerOptions, include: [rootDir] }, settings),
    });
  },
});
