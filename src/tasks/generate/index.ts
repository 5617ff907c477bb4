import path from "node:path";
import { UserError } from "../../core/errors.ts";
import type { Draft } from "../../core/generate/draft.ts";
import type { Generator } from "../../core/generate/generator.ts";
import { describeFault, resolveOptions, type Options } from "../../core/generate/options.ts";
import { didYouMean } from "../../core/nearest.ts";
import { overlay } from "../../core/repo-view.ts";
import type { SourceFile } from "../../core/text/source-file.ts";
import { quote } from "../../core/words.ts";
import type { DataMap } from "../../core/yaml/data.ts";
import { GENERATORS } from "../../engines/generators.ts";
import type { DataFile } from "../../repo/data-file.ts";
import { WorkingTree } from "../../repo/working-tree.ts";

export { GENERATORS };

/** Names that people try, and that no misspelling explains. */
const ALIASES = new Map([
  ["workflow", "github-workflow"],
  ["github-actions", "github-workflow"],
  ["tsconfig", "typescript"],
  ["prometheus", "scrape-config"],
]);

export const generatorNamed = (name: string) => GENERATORS.find((entry) => entry.name === name.toLowerCase());

/** Why a name is no generator's, if it is not. */
export function generatorFault(name: string): string | undefined {
  if (generatorNamed(name)) return undefined;
  const names = GENERATORS.map((entry) => entry.name);
  const guess = didYouMean(ALIASES.get(name.toLowerCase()) ?? name, names);
  return `There is no generator ${quote(name)}. ${guess || "`shipgate generate` lists them."}`;
}

export function loadGenerator(name: string): Promise<Generator> {
  const fault = generatorFault(name);
  if (fault) throw new UserError(fault);
  return generatorNamed(name)!.load();
}

/** A misspelt key stops the run, since its value would be lost. A wrong value is the draft's own blocker. */
function refuseUnknownKeys(options: Options, spec: DataFile): void {
  const unknown = resolveOptions(options, spec.data).faults.find((fault) => fault.unknown);
  if (unknown) throw spec.refusal([unknown.key], describeFault(unknown));
}

export interface GenerateRequest {
  generator: Generator;
  /** The project that the artefact is for. */
  folder: string;
  spec?: DataFile;
  /** Laid over the spec. */
  given?: DataMap;
  /** Files that options name, and that need not be in the project. */
  files?: readonly SourceFile[];
  /** The absolute path that the artefact is meant for. */
  output?: string;
}

export function generate({ generator, folder, spec, given = {}, files = [], output }: GenerateRequest): Draft {
  if (spec) refuseUnknownKeys(generator.options, spec);
  const view = overlay(new WorkingTree(folder), files);
  const place = output && path.relative(folder, output).replaceAll(path.sep, "/");
  return generator.generate({ ...spec?.data, ...given }, { view, output: place });
}
