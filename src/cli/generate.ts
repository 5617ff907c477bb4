import path from "node:path";
import { UserError } from "../core/errors.ts";
import { failingGates } from "../core/gate.ts";
import type { Options } from "../core/generate/options.ts";
import { GATE_OPTIONS } from "../core/settings-options.ts";
import { SourceFile } from "../core/text/source-file.ts";
import { quote } from "../core/words.ts";
import { toData, type Data, type DataMap } from "../core/yaml/data.ts";
import { parseYaml } from "../core/yaml/parse.ts";
import { twoColumns } from "../report/terminal.ts";
import { readSpec, readWords } from "../tasks/files.ts";
import { generate, generatorNamed, GENERATORS, loadGenerator } from "../tasks/generate/index.ts";
import { deliverListed } from "../tasks/generate/listed.ts";
import { refuseBothModes } from "../tasks/generate/write.ts";
import { Workspace } from "../tasks/workspace.ts";
import type { Command, ExitCode } from "./command.ts";
import { emit } from "./console.ts";
import { deliverDraft, destinationOf, DRAFT_FLAGS, reportDeliveries } from "./draft-output.ts";
import { parseFlags, refuseExtra, type Parsed } from "./flags.ts";
import { commandHelp, flagsHelp } from "./help.ts";

const FLAGS = {
  spec: { type: "string", placeholder: "FILE", help: "The options as YAML or JSON. Flags win over it." },
  ...DRAFT_FLAGS,
  "fail-on-readiness": GATE_OPTIONS["fail-on-readiness"],
  config: { type: "string", placeholder: "FILE", help: "A settings file to use in place of `.shipgate.yml`." },
} as const satisfies Options;

const USAGE = ["GENERATOR [--spec FILE] [OPTIONS] [FLAGS]", "--check | --force"];

function listing(): string {
  const generators = twoColumns(GENERATORS.map(({ name, summary }) => [name, summary]));
  const hint =
    "`shipgate generate GENERATOR --help` lists a generator's options.\nWith no generator, `--check` and `--force` are about every file that `.shipgate.yml` lists under `generated`.";
  return `${commandHelp("generate", `Generators:\n${generators}`, USAGE, FLAGS)}\n${hint}\n`;
}

function yamlFlag(key: string, text: string): Data {
  const parsed = parseYaml(text);
  if (parsed.error) throw new UserError(`${quote(`--${key}`)} is not YAML or JSON: ${parsed.error.message}`);
  return parsed.documents[0] ? toData(parsed.documents[0]) : null;
}

/** The generator's own options among the flags, and the files that they name. */
function optionsFrom(given: Parsed<Options>["given"], options: Options): { given: DataMap; files: SourceFile[] } {
  const own: DataMap = {};
  const files: SourceFile[] = [];
  for (const [key, value] of Object.entries(given)) {
    const option = options[key];
    if (!option) continue;
    own[key] = option.type === "data" ? yamlFlag(key, String(value)) : value;
    if (option.placeholder !== "FILE") continue;
    for (const name of [value].flat().map(String)) files.push(new SourceFile(name, readWords(name)));
  }
  return { given: own, files };
}

async function runListed(args: readonly string[]): Promise<ExitCode> {
  const { values, given, positionals } = parseFlags(FLAGS, args);
  const needsGenerator = Object.keys(given).some((key) => !["check", "force", "config"].includes(key));
  if (needsGenerator || positionals.length > 0 || !(values.check || values.force))
    throw new UserError("Name a generator before the flags. `shipgate generate` lists them.");
  refuseBothModes(values, "--");
  const workspace = new Workspace(process.cwd(), { config: values.config });
  return reportDeliveries(await deliverListed(await workspace.settings(), workspace.tree, values, "--force")) ? 0 : 1;
}

export const generateCommand: Command = {
  usage: USAGE,
  flags: FLAGS,
  async help([name]) {
    if (name === undefined || name.startsWith("-")) return listing();
    const { options } = await loadGenerator(name);
    const { summary } = generatorNamed(name)!;
    const head = commandHelp(`generate ${name}`, summary, ["[--spec FILE] [OPTIONS] [FLAGS]"], FLAGS);
    return `${head}\nOptions, each also a key of the spec:\n${flagsHelp(options)}\n`;
  },
  async run([name, ...args]) {
    if (name === undefined) {
      emit(listing());
      return 0;
    }
    if (name.startsWith("-")) return runListed([name, ...args]);
    const generator = await loadGenerator(name);
    const { values, given, positionals } = parseFlags({ ...generator.options, ...FLAGS }, args);
    refuseExtra(positionals, 0);
    const destination = destinationOf(values);
    const folder = process.cwd();
    const settings = await new Workspace(folder, { config: values.config }).settings();
    const draft = generate({
      generator,
      folder,
      spec: values.spec === undefined ? undefined : await readSpec(values.spec),
      // In any other format, the output is a report about the artefact.
      output: destination.format === "text" ? destination.output && path.resolve(destination.output) : undefined,
      ...optionsFrom(given, generator.options),
    });
    const threshold = values["fail-on-readiness"] ?? settings.values["fail-on-readiness"] ?? "blocker";
    return (await deliverDraft(draft, destination)) && failingGates(draft.gates, threshold).length === 0 ? 0 : 1;
  },
};
