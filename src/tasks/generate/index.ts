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

export function loadGenerator(name: string): Promise<Generator> {
  const entry = GENERATORS.find((candidate) => candidate.name === name.toLowerCase());
  if (entry) return entry.load();
  const guess = didYouMean(
    name,
    GENERATORS.map((candidate) => candidate.name),
  );
  throw new UserError(`There is no generator ${quote(name)}. ${guess || "`shipgate generate` lists them."}`);
}

/** A misspelt key stops the run, since its value would be lost. A wrong value is the draft's own blocker. */
export function refuseUnknownKeys(options: Options, spec: DataFile): void {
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
}

export function generate({ generator, folder, spec, given = {}, files = [] }: GenerateRequest): Draft {
  if (spec) refuseUnknownKeys(generator.options, spec);
  return generator.generate({ ...spec?.data, ...given }, { view: overlay(new WorkingTree(folder), files) });
}
