import { UserError } from "../core/errors.ts";
import { worstStatus } from "../core/gate.ts";
import type { Options } from "../core/generate/options.ts";
import { SourceFile } from "../core/text/source-file.ts";
import { quote } from "../core/words.ts";
import { toData, type Data, type DataMap } from "../core/yaml/data.ts";
import { parseYaml } from "../core/yaml/parse.ts";
import { twoColumns } from "../report/terminal.ts";
import { readInput, readSpec } from "../tasks/files.ts";
import { generate, GENERATORS, loadGenerator } from "../tasks/generate/index.ts";
import type { Command } from "./command.ts";
import { emit } from "./console.ts";
import { deliverDraft, DRAFT_FLAGS } from "./draft-output.ts";
import { parseFlags, refuseExtra, type Parsed } from "./flags.ts";
import { commandHelp, flagsHelp } from "./help.ts";

const FLAGS = {
  spec: { type: "string", placeholder: "FILE", help: "The options as YAML or JSON. Flags win over it." },
  ...DRAFT_FLAGS,
} as const satisfies Options;

const USAGE = ["GENERATOR [--spec FILE] [OPTIONS] [FLAGS]"];

function listing(): string {
  const generators = twoColumns(GENERATORS.map(({ name, summary }) => [name, summary]));
  const hint = "`shipgate generate GENERATOR --help` lists a generator's options.";
  return `${commandHelp("generate", `Generators:\n${generators}`, USAGE, FLAGS)}\n${hint}\n`;
}

function yamlFlag(key: string, text: string): Data {
  const parsed = parseYaml(text);
  if (parsed.error) throw new UserError(`${quote(`--${key}`)} is not YAML or JSON: ${parsed.error.message}`);
  return parsed.documents[0] ? toData(parsed.documents[0]) : null;
}

/** The generator's own options among the flags, and the files that they name. */
export function optionsFrom(
  given: Parsed<Options>["given"],
  options: Options,
): { given: DataMap; files: SourceFile[] } {
  const own: DataMap = {};
  const files: SourceFile[] = [];
  for (const [key, value] of Object.entries(given)) {
    const option = options[key];
    if (!option) continue;
    own[key] = option.type === "data" ? yamlFlag(key, String(value)) : value;
    if (option.placeholder !== "FILE") continue;
    for (const name of [value].flat().map(String)) files.push(new SourceFile(name, readInput(name)));
  }
  return { given: own, files };
}

export const generateCommand: Command = {
  usage: USAGE,
  flags: FLAGS,
  async help([name]) {
    if (name === undefined || name.startsWith("-")) return listing();
    const { options } = await loadGenerator(name);
    const { summary } = GENERATORS.find((entry) => entry.name === name.toLowerCase())!;
    const head = commandHelp(`generate ${name}`, summary, ["[--spec FILE] [OPTIONS] [FLAGS]"], FLAGS);
    return `${head}\nOptions, each also a key of the spec:\n${flagsHelp(options)}\n`;
  },
  async run([name, ...args]) {
    if (name === undefined) {
      emit(listing());
      return 0;
    }
    if (name.startsWith("-")) throw new UserError("Name a generator before the flags. `shipgate generate` lists them.");
    const generator = await loadGenerator(name);
    const parsed = parseFlags({ ...generator.options, ...FLAGS }, args);
    refuseExtra(parsed.positionals, 0);
    const { values } = parsed;
    const spec = values.spec === undefined ? undefined : await readSpec(values.spec);
    const draft = generate({ generator, folder: process.cwd(), spec, ...optionsFrom(parsed.given, generator.options) });
    const delivered = await deliverDraft(draft, values);
    return delivered && worstStatus(draft.gates) !== "blocker" ? 0 : 1;
  },
};
