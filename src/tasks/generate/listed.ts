import path from "node:path";
import { UserError } from "../../core/errors.ts";
import { describeFault, resolveOptions } from "../../core/generate/options.ts";
import { resolveInRepo } from "../../core/repo-view.ts";
import { GENERATED_OPTIONS } from "../../core/settings-options.ts";
import { quote } from "../../core/words.ts";
import { isDataMap, type Data } from "../../core/yaml/data.ts";
import { staysInside } from "../../repo/confine.ts";
import { readDataFile, type DataFile } from "../../repo/data-file.ts";
import { readSettingsFile } from "../../repo/settings/find.ts";
import type { Settings } from "../../repo/settings/model.ts";
import type { WorkingTree } from "../../repo/working-tree.ts";
import { renderDraft } from "../../report/draft/index.ts";
import { generate, generatorFault, loadGenerator } from "./index.ts";
import { deliver, formatNamedBy, outputsOf, standingBeside, standingOf } from "./write.ts";
import type { Delivery, Mode, Standing } from "./write.ts";

/** An entry of `generated` in the settings. Paths are from the repository's root. */
export interface Listed {
  output: string;
  generator: string;
  /** A file, or options that the entry holds itself. */
  spec: string | DataFile;
  /** The folder of the settings, which is the generator's project. */
  folder: string;
}

function readEntry(entry: Data, index: number, file: DataFile, folder: string): Listed {
  const refusal = (keys: readonly (string | number)[], message: string) =>
    file.refusal(["generated", index, ...keys], message);
  const shape = "Each entry of `generated` needs an `output` and a `generator`.";
  if (!isDataMap(entry)) throw refusal([], shape);
  const { values, faults } = resolveOptions(GENERATED_OPTIONS, entry);
  if (faults[0]) throw refusal([faults[0].key], describeFault(faults[0]));
  const { output, generator, spec = {} } = values;
  if (!output || !generator) throw refusal([], shape);
  const fault = generatorFault(generator);
  if (fault) throw refusal(["generator"], fault);
  const inRepo = (key: string, name: string) => {
    const resolved = resolveInRepo(folder, name);
    if (resolved === undefined)
      throw refusal([key], `${quote(name)} is outside the repository. Use a path from this file's folder.`);
    return resolved;
  };
  const common = { output: inRepo("output", output), generator, folder };
  if (isDataMap(spec))
    return {
      ...common,
      spec: { path: file.path, data: spec, refusal: (keys, message) => refusal(["spec", ...keys], message) },
    };
  if (typeof spec !== "string") throw refusal(["spec"], "`spec` must be a file's path, or a mapping of options.");
  return { ...common, spec: inRepo("spec", spec) };
}

export function listedFiles({ file, folder }: Settings): Listed[] {
  const entries = file?.data.generated ?? [];
  if (!Array.isArray(entries))
    throw file!.refusal(["generated"], "`generated` must be a list. Start each entry with `- output:`.");
  const listed = entries.map((entry, index) => readEntry(entry, index, file!, folder));
  const taken = new Set([file?.path, ...listed.map(({ spec }) => spec)]);
  for (const [index, { output }] of listed.entries()) {
    if (taken.has(output))
      throw file!.refusal(
        ["generated", index, "output"],
        `${quote(output)} is already an output, a spec or the settings. Use another name.`,
      );
    taken.add(output);
  }
  return listed;
}

function specOf({ spec }: Listed, tree: WorkingTree): DataFile {
  if (typeof spec !== "string") return spec;
  const file = readSettingsFile(tree, spec);
  if (!file) throw new UserError(`Its spec ${quote(spec)} does not exist.`);
  return readDataFile(file);
}

/** Generates a listed file again, and compares it and its companions with the working tree. Throws `UserError` if it cannot. */
async function standingsOf(listed: Listed, tree: WorkingTree): Promise<Standing[]> {
  const { output, folder } = listed;
  const format = formatNamedBy(output);
  const draft = generate({
    generator: await loadGenerator(listed.generator),
    folder: path.join(tree.root, folder),
    spec: specOf(listed, tree),
    output: format === "text" ? path.join(tree.root, output) : undefined,
  });
  const blocker = draft.gates.find(({ status }) => status === "blocker");
  if (blocker) throw new UserError(`${blocker.evidence} ${blocker.action}`.trimEnd());
  return outputsOf(output, await renderDraft(draft, format), format === "text" ? draft.companions : []).map((one) => {
    if (!staysInside(tree.root, path.join(tree.root, one.name)))
      throw new UserError(`${quote(one.name)} leads out of the repository.`);
    const standing = standingOf(one, tree.root);
    // A sparse checkout has files that are not on the disk.
    const inGit = standing.state === "missing" && tree.has(one.name) ? readSettingsFile(tree, one.name) : undefined;
    return inGit ? standingBeside(one, inGit) : standing;
  });
}

/** One entry that cannot be generated fails alone. */
export async function tryStandings(listed: Listed, tree: WorkingTree): Promise<Standing[] | string> {
  try {
    return await standingsOf(listed, tree);
  } catch (error) {
    if (error instanceof UserError) return `${quote(listed.output)} cannot be generated. ${error.message}`;
    throw error;
  }
}

/** Other generators take defaults from these files, and would drift at once if they were written before them. */
const READ_BY_OTHERS = ["typescript", "babel"];

/** Checks or writes every file that the settings list. */
export async function deliverListed(
  settings: Settings,
  tree: WorkingTree,
  mode: Mode,
  forceName: string,
): Promise<Delivery[]> {
  const listed = listedFiles(settings);
  if (listed.length === 0)
    throw new UserError(
      "No generator is named, and `.shipgate.yml` lists no files under `generated`. Do one or the other.",
    );
  const deliveries: Delivery[] = [];
  const rank = ({ generator }: Listed) => (READ_BY_OTHERS.includes(generator.toLowerCase()) ? 0 : 1);
  for (const entry of listed.toSorted((one, other) => rank(one) - rank(other))) {
    const standings = await tryStandings(entry, tree);
    if (typeof standings === "string") deliveries.push({ failed: true, message: standings, diff: "" });
    else deliveries.push(...deliver(standings, tree.root, mode, forceName));
  }
  return deliveries;
}
