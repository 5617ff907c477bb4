import { UserError } from "../../core/errors.ts";
import { blockersFor } from "../../core/generate/generator.ts";
import { describeFault, resolveOptions } from "../../core/generate/options.ts";
import type { DataMap } from "../../core/yaml/data.ts";
import { NOTES_OPTIONS, readNotesSettings } from "../../engines/release-notes/options.ts";

/** The spec over the settings. An unknown key is refused; a wrong value in the spec becomes a blocker. */
export function resolveNotesOptions(spec: DataMap = {}, settings: DataMap = {}) {
  const { defaults, maps } = readNotesSettings(settings);
  const given = Object.entries(spec).filter(([key, value]) => value !== null || !Object.hasOwn(defaults, key));
  const { values, faults } = resolveOptions(NOTES_OPTIONS, { ...defaults, ...Object.fromEntries(given) });
  const unknown = faults.find((fault) => fault.unknown);
  if (unknown) throw new UserError(`In the spec, ${describeFault(unknown)}`);
  return { options: values, maps, blockers: blockersFor(faults) };
}
