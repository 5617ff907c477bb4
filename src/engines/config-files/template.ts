import { worstStatus, type Gate } from "../../core/gate.ts";
import type { Column, Draft } from "../../core/generate/draft.ts";
import type { Generator } from "../../core/generate/generator.ts";
import type { Options } from "../../core/generate/options.ts";
import { capitalise, count, listOf, quote } from "../../core/words.ts";
import { isDataMap, type DataMap } from "../../core/yaml/data.ts";
import { Fields, type Check } from "./fields.ts";
import { addCommand, managerName } from "./project/node.ts";
import { Project } from "./project/project.ts";

export interface Inputs<O extends Options> {
  fields: Fields<O>;
  project: Project;
  /** The user's custom settings. */
  settings: DataMap;
  /** Where the file will be saved, if that is known. */
  output?: string;
}

export interface Artefact extends Pick<Draft, "text" | "language"> {
  fileName: string;
  /** The tool and the versions of it that the file is written for. */
  target: string;
  /** npm packages that the file needs. */
  packages?: readonly string[];
  companions?: Draft["companions"];
}

interface Template<O extends Options> {
  title: string;
  options: O;
  checks?: Partial<Record<keyof O, Check>>;
  /** The help of `settings`, which every template has. */
  settings: string;
  build(inputs: Inputs<O>): Artefact;
}

const columns = (...keys: string[]): Column[] => keys.map((key) => ({ key, title: capitalise(key) }));

/** TypeScript's version in a draft is only the newest that works, and Tailwind's draft reviews its own. */
const ANY_VERSION = ["typescript", "tailwindcss"];

/** @param wanted A package's name, with or without a major version. */
function standingOf(wanted: string, project: Project): "to install" | "to upgrade" | "in package.json" {
  const [name = "", major] = wanted.split(/(?<=.)@/);
  const range = project.versionOf(name);
  if (range === undefined) return "to install";
  const present = /^[~^=v]?(\d+)[\w.-]*$/.exec(range.trim())?.[1];
  return !ANY_VERSION.includes(name) && Number(present) < Number(major) ? "to upgrade" : "in package.json";
}

function stateOf(gates: readonly Gate[]): string {
  const worst = worstStatus(gates);
  const amount = gates.filter(({ status }) => status === worst).length;
  if (worst === "ready") return "ready";
  return worst === "review" ? `has ${count(amount, "point")} to review` : `has ${count(amount, "blocker")}`;
}

function draftOf<O extends Options>(title: string, artefact: Artefact, { fields, project }: Inputs<O>): Draft {
  const { text, language, fileName, target, packages = [], companions = [] } = artefact;
  const rows = packages.map((name) => ({ package: name, status: standingOf(name, project) }));
  const missing = rows.filter(({ status }) => status !== "in package.json").map((row) => row.package);
  const old = rows.filter(({ status }) => status === "to upgrade").map((row) => quote(row.package));
  if (old.length > 0)
    fields.review(
      "package-versions",
      `The file is written for ${listOf(old)}, and \`package.json\` is on an older major version.`,
      "Upgrade, or try the file with the older tool first.",
    );
  const install = missing.length > 0 ? addCommand(managerName(project)?.value ?? "npm", missing) : undefined;
  const valid: Gate = { id: "options", status: "ready", evidence: "Every option is valid.", action: "" };
  const gates = worstStatus(fields.gates) === "blocker" ? fields.gates : [valid, ...fields.gates];
  return {
    title,
    parameters: fields.parameters,
    summary: `${title} ${stateOf(gates)}: ${quote(fileName)}, for ${target}.${install ? ` Install with \`${install}\`.` : ""}`,
    text,
    language,
    fileName,
    companions,
    ledger: { title: "Settings Ledger", columns: columns("setting", "value", "source"), rows: fields.rows },
    tables: [{ title: "Packages", columns: columns("package", "status"), rows }],
    gates,
    warnings: [
      ...project.warnings,
      ...fields.unused.map((key) => `${quote(key)} has no effect together with the other options.`),
    ],
    stats: { target, fileName, lines: text.split("\n").length - 1, packages, install },
  };
}

export function defineTemplate<const O extends Options>(template: Template<O>): Generator {
  const options = { ...template.options, settings: { type: "data", help: template.settings } } as const;
  return {
    options,
    generate(given, { view, output }) {
      const fields = new Fields<O>(options, given, template.checks);
      const custom = (fields as Fields<Options>).given("settings") ?? {};
      if (!isDataMap(custom)) fields.refuse("settings", "is no mapping", "Write it with one `key: value` a line.");
      const inputs = { fields, project: new Project(view, output), settings: isDataMap(custom) ? custom : {}, output };
      const artefact = template.build(inputs);
      (fields as Fields<Options>).get("settings");
      return draftOf(template.title, artefact, inputs);
    },
  };
}
