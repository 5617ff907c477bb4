import { count, listOf, quote } from "../../../core/words.ts";
import { toMermaid, type Change } from "./mermaid.ts";
import { jobsOf, marksOf, type Graph, type GraphJob } from "./model.ts";
import { describeNeeds } from "./text.ts";

const MAX_ITEMS = 30;
const MAX_DRAWN = 20;

const needNames = ({ needs = [] }: GraphJob) =>
  needs.map(({ name, optional }) => quote(name) + (optional ? " (optional)" : ""));
const without = (items: readonly string[], others: readonly string[]) => items.filter((item) => !others.includes(item));

/** How a job's place in the pipeline differs. */
function rewiring(before: GraphJob, after: GraphJob): string[] {
  const [gained, lost] = [without(needNames(after), needNames(before)), without(needNames(before), needNames(after))];
  const [marked, unmarked] = [without(marksOf(after), marksOf(before)), without(marksOf(before), marksOf(after))];
  return [
    before.stage !== after.stage && `moved from the stage ${quote(before.stage)} to ${quote(after.stage)}`,
    gained.length > 0 && `now needs ${listOf(gained)}`,
    lost.length > 0 && `no longer needs ${listOf(lost)}`,
    before.needs && !after.needs && "now waits for the earlier stages",
    !before.needs && after.needs?.length === 0 && "now starts at once",
    marked.length > 0 && `now ${listOf(marked)}`,
    unmarked.length > 0 && `no longer ${listOf(unmarked)}`,
  ].filter((part) => typeof part === "string");
}

/** The changed jobs, then as many of their neighbours as fit. */
function drawChanges(before: Graph, after: Graph, changes: ReadonlyMap<string, Change>): string {
  const jobs = [...jobsOf(after), ...jobsOf(before).filter(({ name }) => changes.get(name) === "removed")];
  const needed = new Set(
    jobs.flatMap(({ name, needs = [] }) => (changes.has(name) ? needs.map((need) => need.name) : [])),
  );
  const neighbours = jobs.filter(
    ({ name, needs }) => needed.has(name) || needs?.some((need) => changes.has(need.name)),
  );
  const drawn = new Set([...new Set([...changes.keys(), ...neighbours.map(({ name }) => name)])].slice(0, MAX_DRAWN));
  const order = after.stages.map(({ name }) => name);
  for (const [index, { name }] of before.stages.entries()) {
    if (!order.includes(name)) order.splice(order.indexOf(before.stages[index - 1]?.name ?? name) + 1, 0, name);
  }
  const shown = jobs
    .filter(({ name }) => drawn.has(name))
    .map((job) => ({ ...job, needs: job.needs?.filter(({ name }) => drawn.has(name)) }));
  const stages = order.map((name) => ({ name, jobs: shown.filter(({ stage }) => stage === name) }));
  return toMermaid({ stages: stages.filter((stage) => stage.jobs.length > 0) }, changes).text;
}

function reordering(before: Graph, after: Graph): string[] {
  const [old, current] = [before, after].map(({ stages }) => stages.map(({ name }) => name)) as [string[], string[]];
  const kept = current.filter((name) => old.includes(name));
  const isSame = old.filter((name) => current.includes(name)).every((name, index) => name === kept[index]);
  return isSame ? [] : [`The stages now run in the order ${current.map(quote).join(", ")}.`];
}

/** The jobs that were added, removed and rewired, in sentences and as a diagram. Absent when there are none. */
export function describeChanges(before: Graph, after: Graph): { items: string[]; diagram?: string } | undefined {
  const former = new Map(jobsOf(before).map((job) => [job.name, job]));
  const found: [GraphJob, Change, string][] = [];
  for (const job of jobsOf(after)) {
    const old = former.get(job.name);
    former.delete(job.name);
    const details = old ? rewiring(old, job) : [...marksOf(job), describeNeeds(job, quote) ?? []].flat();
    if (!old)
      found.push([
        job,
        "added",
        `Added ${quote(job.name)} to the stage ${quote(job.stage)}${details.length > 0 ? `: ${details.join("; ")}` : ""}.`,
      ]);
    else if (details.length > 0) found.push([job, "rewired", `Rewired ${quote(job.name)}: ${details.join("; ")}.`]);
  }
  for (const job of former.values())
    found.push([job, "removed", `Removed ${quote(job.name)} from the stage ${quote(job.stage)}.`]);
  const sorted = (["removed", "added", "rewired"] as const).flatMap((kind) =>
    found.filter(([, change]) => change === kind),
  );
  const more = sorted.length > MAX_ITEMS ? [`And ${count(sorted.length - MAX_ITEMS, "more job")}.`] : [];
  const items = [
    ...reordering(before, after),
    ...sorted.slice(0, MAX_ITEMS).map(([, , sentence]) => sentence),
    ...more,
  ];
  if (items.length === 0) return undefined;
  const changes = new Map(sorted.map(([{ name }, change]) => [name, change]));
  return { items, ...(changes.size > 0 && { diagram: drawChanges(before, after, changes) }) };
}
