import { posix } from "node:path";
import type { Options } from "../../../core/generate/options.ts";
import { listOf, quote } from "../../../core/words.ts";
import { matching, type Fields } from "../fields.ts";
import { found, type Found } from "../project/project.ts";
import { writeModule, type Dialect, type Module } from "../syntax/javascript.ts";
import { writeYaml } from "../syntax/yaml.ts";
import type { Artefact, Inputs } from "../template.ts";

export type Syntax = "json" | "yaml" | "js" | "ts" | "css";

/** The name that a tool looks for, for each syntax that it reads. The first is the default. */
export type FileNames = Partial<Record<Syntax, string>>;

const EXTENSIONS: readonly [Syntax, RegExp][] = [
  ["json", /\.json[c5]?$/i],
  ["yaml", /\.ya?ml$/i],
  ["js", /\.[cm]?js$/i],
  ["ts", /\.[cm]?ts$/i],
  ["css", /\.css$/i],
];
const LANGUAGES = { json: "json", yaml: "yaml", js: "javascript", ts: "typescript", css: "css" };

export const MERGED = "Merged over our config: a list replaces ours, and `null` removes a key.";

export const TYPESCRIPT_OPTION = {
  type: "boolean",
  default: false,
  help: "Handle TypeScript. By default on if the project has it.",
} as const;
export const REACT_OPTION = {
  type: "boolean",
  default: false,
  help: "Handle React's JSX. By default on if the project has React.",
} as const;

export const isRelativePath = matching(
  /^(?![/\\~]|[a-z]:)[^\p{Cc}\\]+$/iu,
  "Use a path from the project's folder, on one line and with `/`.",
);

export function syntaxOption<Names extends FileNames>(names: Names) {
  const choices = Object.keys(names) as (keyof Names & Syntax)[];
  const help = `The file's syntax. By default that of the output's name, or \`${choices[0]}\`.`;
  return { type: "choice", choices, help } as const;
}

export interface ToolFile {
  syntax: Syntax;
  fileName: string;
  dialect: Dialect;
}

/** A tool goes by a file's extension, so the syntax and the kind of module must follow the output's name. */
export function chooseFile<O extends Options>(
  names: FileNames,
  inputs: Inputs<O>,
  inProject?: Found<Syntax>,
): ToolFile {
  const fields = inputs.fields as Fields<Options>;
  const choices = Object.keys(names) as Syntax[];
  const name = inputs.output === undefined ? "" : posix.basename(inputs.output);
  const named = EXTENSIONS.find(([, pattern]) => pattern.test(name))?.[0];
  const byName = found(named && names[named] ? named : undefined, "the output's name");
  const syntax = fields.or("syntax", byName ?? inProject, choices[0]!) as Syntax;
  if (named && named !== syntax) {
    const mend = byName
      ? `Name the file ${quote(names[syntax]!)}, or leave \`syntax\` out.`
      : `This tool reads ${listOf(
          choices.map((choice) => `${choice} (${quote(names[choice]!)})`),
          "or",
        )}.`;
    fields.refuse("syntax", `is ${quote(syntax)}, which ${quote(name)} would not be read as`, mend);
  }
  if (/\.cts$/i.test(name)) fields.refuse("syntax", "`ts` gives an ES module", "End the file's name in `.mts`.");
  const isCommonJs = /\.cjs$/i.test(name) || (/\.js$/i.test(name) && !inputs.project.isModule);
  const dialect = syntax === "ts" ? "typescript" : isCommonJs ? "commonjs" : "esm";
  return { syntax, fileName: named ? name : names[syntax]!, dialect };
}

export function toolArtefact(file: ToolFile, target: string, packages: string[], content: Module | string): Artefact {
  const { syntax, fileName, dialect } = file;
  const write = (module: Module) => {
    if (syntax === "json") return `${JSON.stringify(module.value, null, 2)}\n`;
    return syntax === "yaml"
      ? `# For ${target}.\n${writeYaml(module.value)}`
      : writeModule(module, dialect, `For ${target}.`);
  };
  const text = typeof content === "string" ? content : write(content);
  return { text, language: LANGUAGES[syntax], fileName, target, packages };
}
