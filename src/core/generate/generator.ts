import type { Gate } from "../gate.ts";
import type { RepoView } from "../repo-view.ts";
import type { DataMap } from "../yaml/data.ts";
import type { Draft } from "./draft.ts";
import { resolveOptions, type OptionFault, type Options, type Values } from "./options.ts";

export interface GeneratorContext {
  /** The project that the artefact is for: a source of defaults, and of files that options name. */
  view: RepoView;
  /** Where the artefact will be saved, from the root of `view`. It may lead out of it. */
  output?: string;
}

export interface Generator {
  options: Options;
  /** `given` is a spec with flags over it. A wrong value becomes a blocker; the caller refuses unknown keys. */
  generate(given: DataMap, context: GeneratorContext): Draft;
}

export function blockersFor(faults: readonly OptionFault[]): Gate[] {
  return faults.map(({ key, message, mend }) => ({
    id: `option-${key}`,
    status: "blocker",
    evidence: `\`${key}\` ${message}.`,
    action: mend,
  }));
}

/** `build` gets the blockers for wrong values, to put first among its gates and to count in its summary. */
export function defineGenerator<const O extends Options>(
  options: O,
  build: (values: Values<O>, context: GeneratorContext & { blockers: Gate[] }) => Draft,
): Generator {
  return {
    options,
    generate(given, context) {
      const { values, faults } = resolveOptions(options, given);
      return build(values, { ...context, blockers: blockersFor(faults) });
    },
  };
}
