import { nearest } from "../../../core/nearest.ts";
import { quote } from "../../../core/words.ts";
import type { Faults } from "../config/faults.ts";
import {
  entriesOf,
  entryAt,
  flatten,
  get,
  isBlank,
  isFalse,
  type Entry,
  type Mapping,
  type Value,
} from "../config/values.ts";
import { JOB, JOB_KEYWORDS, rules, TRIGGER_JOB } from "./job.ts";
import { keys } from "./mappings.ts";
import { DEFAULTS, GLOBAL_VARIABLES } from "./settings.ts";
import { apply, applyTo, list, oneOf, STRING, upTo, type Shape, type Spot } from "./shapes.ts";

const MAX_NAME = 255;
const AUTO_CANCEL = keys({
  on_new_commit: oneOf("conservative interruptible none"),
  on_job_failure: oneOf("none all"),
});

/** The older spelling of defaults, at the top level. */
export const GLOBAL_DEFAULTS = ["image", "services", "cache", "before_script", "after_script"] as const;

const GLOBALS = new Map<string, Shape>([
  ["stages", list(STRING, { nested: true })],
  ["variables", GLOBAL_VARIABLES],
  ["default", keys(DEFAULTS)],
  [
    "workflow",
    keys({
      name: upTo(MAX_NAME),
      auto_cancel: AUTO_CANCEL,
      rules: rules({ when: oneOf("always never"), auto_cancel: AUTO_CANCEL }),
    }),
  ],
  ...GLOBAL_DEFAULTS.map((name) => [name, DEFAULTS[name]] as const),
]);

export const GLOBAL_KEYWORDS = [...GLOBALS.keys(), "include"];

const doesWork = (value: Value) => ["script", "run", "trigger"].some((key) => get(value, key));

export function isTriggerJob(job: Value): boolean {
  const mirrorsPipeline = flatten(get(job, "needs")).some((need) => get(need, "pipeline") && !get(need, "job"));
  return !get(job, "script") && !get(job, "run") && (get(job, "trigger") !== undefined || mirrorsPipeline);
}

function refuseStray({ key }: Entry, faults: Faults): void {
  const name = key.text;
  const guess = name === "types" ? "stages" : nearest(name, GLOBAL_KEYWORDS);
  let suggestion = "Give it a `script`, or start its name with a dot if it only holds things to reuse.";
  if (name === "spec") suggestion = "End the `spec` header with a `---` line, and put the jobs below it.";
  else if (guess !== undefined) suggestion = `Did you mean ${quote(guess)}?`;
  else if (Object.hasOwn(DEFAULTS, name)) suggestion = "To set it for every job, put it under `default`.";
  else if (JOB_KEYWORDS.includes(name)) suggestion = "Indent it under the job that it is for.";
  faults.add(
    "invalid-job",
    key,
    `${quote(name)} is neither a top-level keyword nor a job with a \`script\`, \`run\` or \`trigger\`.`,
    suggestion,
  );
}

function checkPublish({ key, value: job }: Entry, { faults, open }: Spot): void {
  const [publish, pages] = [entryAt(job, "publish"), get(job, "pages")];
  if (!publish) return;
  if (get(pages, "publish"))
    faults.add(
      "conflicting-keys",
      publish.key,
      "`publish` cannot be used together with `pages:publish`.",
      "Keep `pages:publish`.",
    );
  else if (pages ? isFalse(pages) : key.text !== "pages" && !open) {
    faults.add(
      "missing-key",
      publish.key,
      "`publish` works only in a Pages job.",
      "Add `pages: true`, or remove `publish`.",
    );
  }
}

/** Whether an entry is a job, if perhaps a faulty one, and not a misspelt keyword or loose data. */
function isMeantAsJob({ key, value }: Entry, open: boolean): boolean {
  if (value.kind !== "mapping") return false;
  if (doesWork(value)) return true;
  if (key.text === "spec" || (!open && nearest(key.text, GLOBAL_KEYWORDS))) return false;
  const names = [...value.entries.keys()];
  return names.length === 0 ? open : names.some((name) => JOB_KEYWORDS.includes(name) || nearest(name, ["script"]));
}

function checkJob(entry: Entry, spot: Spot): void {
  const { key, value } = entry;
  const { faults, open } = spot;
  if (key.kind !== "string")
    faults.add("invalid-job", key, `YAML does not read the job name ${quote(key.text)} as text.`, "Put it in quotes.");
  if (key.text.length > MAX_NAME)
    faults.add("invalid-job", key, `This job's name is longer than ${MAX_NAME} characters.`, "Shorten it.");
  const isTrigger = isTriggerJob(value);
  const isMisspelt = () =>
    entriesOf(value).some(
      (inner) => !JOB_KEYWORDS.includes(inner.key.text) && nearest(inner.key.text, ["script", "trigger"]),
    );
  if (!doesWork(value) && !isTrigger && !open && !isMisspelt()) {
    faults.add(
      "invalid-job",
      key,
      `The job ${quote(key.text)} has no \`script\`, \`run\` or \`trigger\`.`,
      "Add a `script`, or start its name with a dot if it is a base for other jobs.",
    );
  }
  apply(isTrigger ? TRIGGER_JOB : JOB, value, { ...spot, label: isTrigger ? "a trigger job" : "a job" });
  checkPublish(entry, spot);
}

/**
 * Checks every keyword of the merged configuration, and sorts out its jobs and the keys that are nothing.
 * @param mayLack Whether something that we have not seen may add to a top-level key.
 */
export function checkTopLevel(config: Mapping, mayLack: (name: string) => boolean, faults: Faults) {
  const jobs: Entry[] = [];
  const strays: string[] = [];
  for (const [name, entry] of config.entries) {
    const { key, value } = entry;
    const spot = { label: quote(name), place: key, faults, open: mayLack(name) };
    const shape = (name === "default" || name === "workflow") && doesWork(value) ? undefined : GLOBALS.get(name);
    if (shape) {
      if (value.kind !== "null") applyTo(shape, entry, spot);
    } else if (name.startsWith(".")) {
      if (isBlank(value) && !(spot.open && value.kind === "mapping"))
        faults.add(
          "invalid-job",
          key,
          `The hidden key ${quote(name)} is empty.`,
          "Give it some content, or remove it.",
        );
    } else if (isMeantAsJob(entry, spot.open)) {
      checkJob(entry, spot);
      jobs.push(entry);
    } else {
      if (value.kind !== "unknown") refuseStray(entry, faults);
      strays.push(name);
    }
  }
  for (const name of GLOBAL_DEFAULTS) {
    const entry = get(config, "default", name) && entryAt(config, name);
    if (entry)
      faults.add(
        "conflicting-keys",
        entry.key,
        `${quote(name)} is set both at the top level and under \`default\`.`,
        "Keep the one under `default`.",
      );
  }
  return { jobs, strays };
}
