import { nearest } from "../../../core/nearest.ts";
import { applyExtends } from "../config/extends.ts";
import { Faults } from "../config/faults.ts";
import { Includer, type Setting } from "../config/includes.ts";
import { measure, TooLarge } from "../config/merge.ts";
import { resolveReferences } from "../config/references.ts";
import { emptyMapping, entryAt, flatten, get, isFalse, isScalar, stringsOf, textOf } from "../config/values.ts";
import type { Entry, Mapping, Place, Value } from "../config/values.ts";
import { DEFAULTS } from "../keywords/settings.ts";
import { checkTopLevel, GLOBAL_DEFAULTS, isTriggerJob } from "../keywords/top-level.ts";
import { instancesOf, single } from "./instances.ts";
import type { Job, Pipeline } from "./types.ts";

export const DEFAULT_STAGES = ["build", "test", "deploy"];
export const isEdgeStage = (stage: string) => stage === ".pre" || stage === ".post";

function withDefaults(job: Mapping, config: Mapping): Mapping {
  const inherit = get(job, "inherit", "default");
  if (isFalse(inherit) || isTriggerJob(job)) return job;
  const names = inherit?.kind === "list" ? stringsOf(inherit).map(({ text }) => text) : Object.keys(DEFAULTS);
  const entries = new Map(job.entries);
  for (const name of names) {
    const global = GLOBAL_DEFAULTS.some((each) => each === name) ? entryAt(config, name) : undefined;
    const entry = entryAt(job, name) ?? entryAt(get(config, "default"), name) ?? global;
    if (entry) entries.set(name, entry);
  }
  return { ...job, entries };
}

/** Everything after the includes, in GitLab's order. */
function complete(written: Mapping, includer: Includer, faults: Faults) {
  const open = includer.open || [...written.entries.values()].some(({ key }) => key.vague);
  const extended = applyExtends(written, open, includer.merger, faults);
  const mayLack = (name: string) => open || extended.partial.has(name);
  const config = resolveReferences(extended.config, mayLack, faults);
  measure(config);
  const topLevel = checkTopLevel(config, mayLack, faults);

  const jobs = topLevel.jobs.map(({ key, value }: Entry): Job => {
    const name = key.text;
    const stage = get(value, "stage");
    const partial =
      extended.partial.has(name) || (open && !["script", "run", "trigger"].some((each) => get(value, each)));
    const instances = instancesOf(name, get(value, "parallel"));
    const isStageMisspelt = () => [...(value as Mapping).entries.keys()].some((each) => nearest(each, ["stage"]));
    const stageKnown = stage
      ? textOf(stage) !== undefined && includer.isFinal(stage) && (!partial || get(written, name, "stage") === stage)
      : !mayLack(name) && !isStageMisspelt();
    return {
      name,
      key,
      config: withDefaults(value as Mapping, config),
      partial,
      stage: isScalar(stage) ? stage.text : "test",
      stageKnown,
      instances: instances ?? single(name),
      instancesKnown: instances !== undefined,
    };
  });

  const declared: Value | undefined = get(config, "stages");
  const named = declared
    ? flatten(declared)
        .filter(isScalar)
        .map(({ text }) => text)
    : DEFAULT_STAGES;
  const stagesKnown = declared
    ? declared.kind === "list" && includer.isFinal(declared) && stringsOf(declared).length === flatten(declared).length
    : !open && !topLevel.strays.some((name) => nearest(name, ["stages", "types"]));
  const stages = [".pre", ...new Set(named.filter((stage) => !isEdgeStage(stage))), ".post"];
  return { config, jobs, stages, stagesKnown, open, hasStrays: topLevel.strays.length > 0 };
}

function assemble(place: Place, include: Value | undefined, includer: Includer, faults: Faults) {
  try {
    const written = include ? includer.includeAll(include, include) : includer.load(place.file);
    if (includer.files.get(place.file.path)?.broken) return undefined;
    return complete(written ?? emptyMapping(place), includer, faults);
  } catch (error) {
    if (!(error instanceof TooLarge)) throw error;
    const message = `This pipeline could not be checked: it ${error.message}.`;
    return faults.add(
      "yaml-syntax",
      place,
      message,
      "Look for anchors, inputs or `!reference` tags that multiply each other.",
    );
  }
}

/** The pipeline that begins in `place.file`, or the child pipeline of the `include` that is written there. */
export function buildPipeline(place: Place, setting: Setting, include?: Value): Pipeline {
  const faults = new Faults();
  const includer = new Includer(setting, faults);
  const nothing = {
    config: emptyMapping(place),
    jobs: [],
    stages: [],
    stagesKnown: false,
    open: true,
    hasStrays: false,
  };
  const { hasStrays, ...built } = assemble(place, include, includer, faults) ?? nothing;
  if (built.jobs.length === 0 && !built.open && !hasStrays) {
    const suggestion = "Add a job with a `script`. One whose name starts with a dot does not count.";
    faults.add("invalid-job", place, `This ${include ? "child " : ""}pipeline has no job.`, suggestion);
  }
  const byName = new Map<string, Job>();
  for (const job of built.jobs) for (const { name } of [job, ...job.instances]) byName.set(name, job);
  return {
    ...built,
    place,
    role: setting.alone ? "fragment" : include ? "child" : "whole",
    files: [...includer.files.values()],
    byName,
    unread: [...includer.unread],
    conditions: [...includer.conditions.values()],
    conditionalFiles: includer.conditionalFiles,
    faults,
  };
}
