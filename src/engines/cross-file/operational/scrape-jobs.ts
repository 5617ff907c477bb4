import { groupBy } from "../../../core/group-by.ts";
import { redact } from "../../../core/text/secrets.ts";
import { quote } from "../../../core/words.ts";
import { inventoryOf, type ConfigInventory, type JobInventory } from "../../prometheus/inventory.ts";
import { quoted, without, type Change, type FileChange, type Revision } from "./change.ts";

type Labels = readonly (readonly [name: string, value: string])[];

const DASHBOARDS = "dashboards, alerts and recording rules";

/** Labels that begin with `__` never reach a series. */
function labelDifferences(before: Labels, after: Labels): string[] {
  const byName = (labels: Labels) =>
    groupBy(
      labels.filter(([name]) => !name.startsWith("__")),
      ([name]) => name,
    );
  const [old, now] = [byName(before), byName(after)];
  const valuesOf = (labels: Labels) => labels.map(([name, value]) => redact(`${name}=${value}`).slice(name.length + 1));
  return [
    ...[...old].flatMap(([name, labels]) => {
      if (!now.has(name)) return [`${quote(name)} was removed`];
      const [former, present] = [valuesOf(labels), valuesOf(now.get(name)!)];
      const [lost, gained] = [without(former, present), without(present, former)];
      return lost.length > 0 && gained.length > 0
        ? [`${quote(name)} changed from ${quoted(lost)} to ${quoted(gained)}`]
        : [];
    }),
    ...without(now.keys(), old.keys()).map((name) => `${quote(name)} was added`),
  ];
}

function jobLabelChanges(before: JobInventory, after: JobInventory): Change[] {
  const addresses = new Set(after.targets.map(({ text }) => text));
  const kept = new Set(before.targets.map(({ text }) => text).filter((text) => addresses.has(text)));
  // A target that comes or goes takes its labels with it, which changes no other series.
  const labelsOf = ({ targets, relabelled }: JobInventory): Labels => [
    ...targets.filter(({ text }) => kept.size === 0 || kept.has(text)).flatMap(({ labels }) => Object.entries(labels)),
    ...relabelled,
  ];
  const movedToDiscovery = after.targets.length === 0 && after.discovery.length > before.discovery.length;
  const differences = [
    ...(movedToDiscovery ? [] : labelDifferences(labelsOf(before), labelsOf(after))),
    ...without(after.droppedLabels, before.droppedLabels).map(
      (pattern) => `those that match ${quote(pattern)} are dropped`,
    ),
  ].join("; ");
  if (differences === "") return [];
  return [
    {
      change: `The labels of the scrape job ${quote(after.name)} changed: ${differences}.`,
      upgradeNote: `The job ${quote(after.name)} starts new series, as its labels changed: ${differences}. Update the ${DASHBOARDS} that use them.`,
    },
  ];
}

/** The added job that scrapes what a removed one did. */
function successorOf(job: JobInventory, added: readonly JobInventory[], isOnlyLoss: boolean): JobInventory | undefined {
  const sources = (each: JobInventory) => [...each.targets, ...each.targetFiles].map(({ text }) => text);
  const own = new Set(sources(job));
  const shape = ({ discovery, relabelled }: JobInventory) => JSON.stringify([discovery, relabelled]);
  const isOnlyPair = isOnlyLoss && added.length === 1;
  const isAlike = (other: JobInventory) =>
    shape(other) === shape(job) && own.size + sources(other).length === 0 && (isOnlyPair || job.relabelled.length > 0);
  const portsOf = ({ targets }: JobInventory) => targets.map(({ port }) => port).join();
  // A job is often renamed together with the service that it scrapes.
  const movedWithHost = (other: JobInventory) =>
    isOnlyPair &&
    own.size > 0 &&
    portsOf(other) === portsOf(job) &&
    other.targets.some(({ host }) => host === other.name);
  return (
    added.find((other) => sources(other).some((text) => own.has(text))) ??
    added.find((other) => isAlike(other) || movedWithHost(other))
  );
}

function configChanges(
  before: readonly ConfigInventory[],
  after: readonly ConfigInventory[],
  elsewhere: readonly JobInventory[],
): Change[] {
  const [old, now] = [before.flatMap(({ jobs }) => jobs), after.flatMap(({ jobs }) => jobs)];
  const [oldNames, byName] = [
    new Set(old.map(({ name }) => name)),
    groupBy([...now, ...elsewhere], ({ name }) => name),
  ];
  const added = now.filter(({ name }) => !oldNames.has(name));
  const isOnlyLoss = old.filter(({ name }) => !byName.has(name)).length === 1;
  const changes = old.flatMap((job): Change[] => {
    // One file may hold several configs, with a job of one name in each.
    const namesakes = byName.get(job.name) ?? [];
    const kept = namesakes.length > 1 ? namesakes.shift() : namesakes[0];
    if (kept) return jobLabelChanges(job, kept);
    const selector = (name: string) => quote(`job="${name}"`);
    const successor = successorOf(job, added, isOnlyLoss);
    if (!successor)
      return [
        {
          change: `The scrape job ${quote(job.name)} was removed.`,
          upgradeNote: `Series with ${selector(job.name)} end. Remove or update the ${DASHBOARDS} that use them.`,
        },
      ];
    added.splice(added.indexOf(successor), 1);
    const renamed = {
      change: `The scrape job ${quote(job.name)} was renamed to ${quote(successor.name)}.`,
      upgradeNote: `Use ${selector(successor.name)} in place of ${selector(job.name)} in ${DASHBOARDS}.`,
    };
    return [renamed, ...jobLabelChanges(job, successor)];
  });
  const external = (configs: readonly ConfigInventory[]) =>
    configs.flatMap(({ externalLabels }) => Object.entries(externalLabels));
  const differences = after.length > 0 ? labelDifferences(external(before), external(after)).join("; ") : "";
  if (differences === "") return changes;
  const upgradeNote = `The external labels changed: ${differences}. Update alert routes, and queries on remote storage.`;
  return [...changes, { change: `The external labels changed: ${differences}.`, upgradeNote }];
}

/** A job that only moves to another file is no change. */
export function scrapeChanges(revisions: readonly Revision[]): FileChange[] {
  const read = revisions.map(({ before, after }) => ({
    path: (after ?? before)!.path,
    isDeleted: !after,
    old: before ? inventoryOf(before) : [],
    now: after ? inventoryOf(after) : [],
  }));
  const arrivals = read.flatMap(({ old, now }) => {
    const names = new Set(old.flatMap(({ jobs }) => jobs.map(({ name }) => name)));
    return now.flatMap(({ jobs }) => jobs).filter(({ name }) => !names.has(name));
  });
  return read.flatMap(({ path, isDeleted, old, now }) => {
    // A file that no longer parses, or became a template, has jobs that only seem gone.
    if (now.length === 0 && !isDeleted) return [];
    const elsewhere = arrivals.filter(({ file }) => file.path !== path);
    return configChanges(old, now, elsewhere).map((change) => ({ ...change, path }));
  });
}
