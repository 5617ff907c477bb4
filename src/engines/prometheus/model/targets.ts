import { itemsAt, pairsAt, type YamlNode } from "../../../core/yaml/nodes.ts";
import type { Dialect } from "../dialects.ts";
import { spot, type Block, type Spot } from "../schema/decode.ts";
import { formatDuration } from "../values/duration.ts";
import { stringOf } from "../values/scalars.ts";
import { release, type Version } from "../version.ts";
import { applyRule, type Chain, type RelabelRule } from "./relabel.ts";
import type { Timing } from "./timing.ts";

export interface Relabelled {
  labels: ReadonlyMap<string, string>;
  /** Where each label was last set, if not by the job's own settings. */
  origins: ReadonlyMap<string, Spot>;
  droppedBy?: RelabelRule;
}

/** An address written in `static_configs` or in a file that `file_sd_configs` names. */
export interface Target {
  address: string;
  node: YamlNode;
  group: Block;
  where: Spot;
  /** Absent when it cannot be worked out offline. */
  result?: Relabelled;
}

export interface Pipeline {
  job: Block;
  timing: Timing;
  relabelling: Chain;
  dialect: Dialect;
  version: Version;
  legacyNames: boolean;
  /** How many more times a rule may be applied to a target. */
  budget: { steps: number };
}

function jobLabels({ job, timing }: Pipeline): [string, string][] {
  const setting = (key: string, preset: string) => {
    const pair = job.node.entries.get(key);
    return pair ? stringOf(pair.value) : preset;
  };
  const duration = (milliseconds?: number) => (milliseconds === undefined ? "" : formatDuration(milliseconds));
  return [
    ["job", setting("job_name", "")],
    ["__scheme__", setting("scheme", "http")],
    ["__metrics_path__", setting("metrics_path", "/metrics")],
    ["__scrape_interval__", duration(timing.interval)],
    ["__scrape_timeout__", duration(timing.timeout)],
  ];
}

function beforeRelabelling(group: Block, pipeline: Pipeline) {
  const params = pairsAt(pipeline.job.node, "params").map(({ key, value }): [string, string] => [
    `__param_${key.text}`,
    stringOf(itemsAt(value)[0]),
  ]);
  const own = pairsAt(group.node, "labels").filter(({ value }) => stringOf(value) !== "");
  const ownLabels = own.map(({ key, value }): [string, string] => [key.text, stringOf(value)]);
  // From 3.0 a target's own parameter beats the job's.
  const layers = pipeline.version >= release("3.0") ? [params, ownLabels] : [ownLabels, params];
  return {
    labels: [...jobLabels(pipeline), ...layers.flat()].filter(([, value]) => value !== ""),
    origins: own.map(({ key, value }): [string, Spot] => [key.text, spot(group, value)]),
  };
}

/** Chained rules can double a value at each step. */
const LONGEST_VALUE = 65_536;

function relabel(labels: Map<string, string>, origins: Map<string, Spot>, pipeline: Pipeline): Relabelled | undefined {
  for (const rule of pipeline.relabelling.rules) {
    if (--pipeline.budget.steps < 0) return undefined;
    const changes = applyRule(rule, labels, pipeline.legacyNames);
    if (!changes) return { labels, origins, droppedBy: rule };
    for (const [name, value] of changes) {
      if (value.length > LONGEST_VALUE || labels.size > 1000) return undefined;
      if (value === "") labels.delete(name);
      else labels.set(name, value);
      origins.set(name, spot(rule.block, rule.block.node));
    }
  }
  return { labels, origins };
}

/** The group's targets, each taken through the job's relabelling as the server would. */
export function targetsOf(group: Block, pipeline: Pipeline): Target[] {
  const before = beforeRelabelling(group, pipeline);
  const isFilledIn = (text: string) => pipeline.dialect.placeholder?.test(text) ?? false;
  const isKnown = pipeline.relabelling.complete && !before.labels.some(([, value]) => isFilledIn(value));
  return itemsAt(group.node, "targets")
    .filter((node) => node.kind === "scalar")
    .map((node) => {
      const address = stringOf(node);
      const target = { address, node, group, where: spot(group, node) };
      if (!isKnown || isFilledIn(address)) return target;
      const labels = new Map([...before.labels, ["__address__", address]]);
      return {
        ...target,
        result: relabel(labels, new Map([...before.origins, ["__address__", target.where]]), pipeline),
      };
    });
}

/** The targets that relabelling is known to keep, with the labels that they end with. */
export function keptTargets(targets: readonly Target[]): (Target & Relabelled)[] {
  return targets.flatMap((target) =>
    target.result && !target.result.droppedBy ? [{ ...target, ...target.result }] : [],
  );
}

/** Two targets with the same text here are asked the same question. */
export function requestOf({ labels }: Relabelled): string {
  const parts = [...labels].filter(([name]) => /^__(?:address__|scheme__|metrics_path__|param_)/.test(name));
  return JSON.stringify(parts.sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** Two targets with the same text here write the same series. */
export function identityOf({ labels }: Relabelled): string {
  const shown = new Map([
    ["instance", labels.get("__address__")],
    ...[...labels].filter(([name]) => !name.startsWith("__")),
  ]);
  return JSON.stringify([...shown].sort(([a], [b]) => (a < b ? -1 : 1)));
}

export const PROBE_ADVICE =
  "In `relabel_configs`, copy `__address__` to `__param_target` and `instance`, then set `__address__` to the exporter.";
