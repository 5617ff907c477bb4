import type { Gate } from "../../../core/gate.ts";
import { count, quote } from "../../../core/words.ts";
import { isDataMap, type Data, type DataMap } from "../../../core/yaml/data.ts";
import { GLOBAL_KEYWORDS } from "../keywords/top-level.ts";
import { asList, namesOf, scriptOf, variablesOf } from "./values.ts";

const MAX_JOBS = 1000;
const MAX_SCRIPT_LINES = 1000;
const DOCKER = "docker:28";

export interface Notes {
  blockers: Gate[];
  warnings: string[];
}

/** A leading dot stays, since it marks a base for `extends`. */
export function safeName(name: string): string {
  const trimmed = name.trim();
  return trimmed.replace(/[^A-Za-z\d_-]/gu, (character, at) => (at === 0 && character === "." ? "." : "_"));
}

/** A list of `{ name, … }`, or a mapping by name as in a pipeline file. */
export function jobList(given: Data | undefined): Data[] {
  if (!isDataMap(given) || "name" in given || "script" in given)
    return asList(given).map((job) => (typeof job === "string" ? { name: job } : job));
  return Object.entries(given).map(([name, job]): DataMap =>
    isDataMap(job) ? { ...job, name } : { name, script: job },
  );
}

/** The jobs by their safe names, each with the name that it was given. */
function nameJobs(
  given: readonly Data[],
  { blockers, warnings }: Notes,
): Map<string, { written: string; keys: DataMap }> {
  const block = (id: string, evidence: string, action: string) =>
    void blockers.push({ id, status: "blocker", evidence, action });
  const jobs = new Map<string, { written: string; keys: DataMap }>();
  if (given.length > MAX_JOBS)
    block(
      "job-count",
      `There are ${count(given.length, "job")}, and the limit is ${count(MAX_JOBS, "job")}.`,
      "Use `parallel:matrix` or child pipelines.",
    );
  for (const [index, job] of given.slice(0, MAX_JOBS).entries()) {
    const { name: label = null, ...keys } = isDataMap(job) ? job : {};
    const written = typeof label === "object" ? "" : String(label);
    const name = safeName(written);
    const twin = jobs.get(name);
    if (name === "" || name === ".")
      block("job-name", `Job ${index + 1} has no name.`, "Write it as a mapping with a `name`.");
    else if (GLOBAL_KEYWORDS.includes(name))
      block(
        "job-name",
        `${quote(name)} is a keyword of GitLab, so no job can have that name.`,
        `Rename the job, to ${quote(`${name}_job`)} for example.`,
      );
    else if (twin)
      block(
        "duplicate-job-name",
        `The jobs ${quote(twin.written)} and ${quote(written)} would have the same name, ${quote(name)}, and one would be lost.`,
        "Rename one of them.",
      );
    else {
      if (name !== written.trim()) warnings.push(`The job ${quote(written)} is written as ${quote(name)}.`);
      jobs.set(name, { written, keys });
    }
  }
  return jobs;
}

/** Rewrites the keywords that name other jobs. */
function relink(job: DataMap, rename: (name: string) => string): DataMap {
  const link = (value: Data): Data => {
    if (Array.isArray(value)) return value.map(link);
    if (!isDataMap(value)) return value === null ? null : rename(String(value));
    return value.job === undefined || "project" in value || "pipeline" in value
      ? value
      : { ...value, job: link(value.job) };
  };
  const linked = { ...job };
  const { needs, dependencies, environment, rules, trigger } = job;
  if (needs) linked.needs = link(isDataMap(needs) ? needs : namesOf(needs));
  if (dependencies) linked.dependencies = link(namesOf(dependencies));
  if (job.extends) linked.extends = link(job.extends);
  if (isDataMap(environment) && environment.on_stop)
    linked.environment = { ...environment, on_stop: link(environment.on_stop) };
  if (rules) linked.rules = asList(rules).map((rule) => (isDataMap(rule) ? relink(rule, rename) : rule));
  if (isDataMap(trigger) && Array.isArray(trigger.include))
    linked.trigger = { ...trigger, include: trigger.include.map((each) => (isDataMap(each) ? link(each) : each)) };
  return linked;
}

/** Spells out the forms that a spec may use and a pipeline may not. */
export function normalise(keys: DataMap): DataMap {
  const { "docker-in-docker": usesDocker, ...job } = Object.fromEntries(
    Object.entries(keys).filter(([, value]) => value !== null),
  );
  for (const key of ["script", "before_script", "after_script"]) if (key in job) job[key] = scriptOf(job[key]);
  for (const key of ["services", "tags"]) if (key in job) job[key] = namesOf(job[key]!);
  if ("variables" in job) job.variables = variablesOf(job.variables!);
  if (typeof job.stage === "string" || typeof job.stage === "number") job.stage = String(job.stage).trim();
  if (job.artifacts && !isDataMap(job.artifacts)) job.artifacts = { paths: job.artifacts };
  for (const key of ["artifacts", "cache"]) {
    const holder = job[key];
    if (isDataMap(holder) && holder.paths) job[key] = { ...holder, paths: namesOf(holder.paths) };
  }
  const isUnused = (value: Data | undefined) =>
    value === "" ||
    (isDataMap(value) ? Object.values(value) : [value]).every((each) => Array.isArray(each) && each.length === 0);
  for (const key of ["script", "stage", "image", "artifacts", "rules"]) if (isUnused(job[key])) delete job[key];
  if (usesDocker !== true) return usesDocker ? { ...job, "docker-in-docker": usesDocker } : job;
  const variables = isDataMap(job.variables)
    ? { DOCKER_TLS_CERTDIR: "/certs", ...job.variables }
    : (job.variables ?? { DOCKER_TLS_CERTDIR: "/certs" });
  return { image: `${DOCKER}-cli`, ...job, services: [`${DOCKER}-dind`, ...asList(job.services)], variables };
}

/** The jobs as they are written, by name. */
export function buildJobs(given: readonly Data[], firstStage: string, notes: Notes): Map<string, DataMap> {
  const named = nameJobs(given, notes);
  const rename = (name: string) =>
    named.has(safeName(name))
      ? safeName(name)
      : name.replace(/^.*?(?=: \[| \d+\/\d+$)/, (job) => (named.has(safeName(job)) ? safeName(job) : job));
  const jobs = new Map([...named].map(([name, { keys }]) => [name, relink(normalise(keys), rename)]));
  /** A base that is not in the spec comes from an include, and may have anything. */
  const has = (name: Data, keys: readonly string[], seen = new Set<Data>()): boolean => {
    const job = typeof name === "string" ? jobs.get(name) : undefined;
    if (!job || seen.size === seen.add(name).size) return !job;
    return keys.some((key) => key in job) || asList(job.extends).some((base) => has(base, keys, seen));
  };
  return new Map(
    [...jobs].map(([name, job]) => {
      const lines = asList(job.script).length;
      if (lines > MAX_SCRIPT_LINES) {
        notes.blockers.push({
          id: "script-length",
          status: "blocker",
          evidence: `The script of ${quote(name)} has ${count(lines, "line")}, and the limit is ${count(MAX_SCRIPT_LINES, "line")}.`,
          action: "Move it to a file in the repository, and run that.",
        });
      }
      if (name.startsWith(".")) return [name, job];
      const stage: DataMap = has(name, ["stage"]) ? {} : { stage: firstStage };
      if (has(name, ["script", "run", "trigger"])) return [name, { ...stage, ...job }];
      notes.warnings.push(`The job ${quote(name)} has no script, so it got a placeholder.`);
      return [name, { ...stage, ...job, script: [`echo "Add the commands of ${name} here"`] }];
    }),
  );
}
