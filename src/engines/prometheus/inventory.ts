import { EMPTY_VIEW, type RepoView } from "../../core/repo-view.ts";
import type { Range, SourceFile } from "../../core/text/source-file.ts";
import { itemsAt, pairsAt, type YamlNode } from "../../core/yaml/nodes.ts";
import { findHomes } from "./homes/find.ts";
import { mayWrite } from "./model/relabel.ts";
import { buildServer, type Job } from "./model/server.ts";
import type { Target } from "./model/targets.ts";
import { parseAddress } from "./values/address.ts";
import { stringOf } from "./values/scalars.ts";
import { NEWEST } from "./version.ts";

/** A text in a config. `file` differs from the config's own for an included file or a target file. */
export interface Written {
  text: string;
  file: SourceFile;
  at: Range;
}

export interface StaticTarget extends Written {
  /** Absent when the text is a URL, holds a placeholder or is malformed. */
  host?: string;
  port?: number;
  /** Relabelling drops it or scrapes another address, or may do so. */
  redirected: boolean;
  /** Those of its group. */
  labels: Record<string, string>;
}

export interface JobInventory {
  name: string;
  file: SourceFile;
  at: Range;
  targets: StaticTarget[];
  /** The paths of `file_sd_configs`. */
  targetFiles: Written[];
  /** Its `*_sd_configs` keys. */
  discovery: string[];
  /** The labels that its relabelling writes, each with its value, or with the labels that the value comes from. */
  relabelled: [name: string, value: string][];
  /** The patterns of its `labeldrop` rules. */
  droppedLabels: string[];
}

export interface ConfigInventory {
  /** False inside a manifest or a chart's values, where paths say nothing about the repository. */
  wholeFile: boolean;
  jobs: JobInventory[];
  alertmanagers: StaticTarget[];
  ruleFiles: Written[];
  externalLabels: Record<string, string>;
}

function written(file: SourceFile, nodes: readonly YamlNode[]): Written[] {
  return nodes.map((node) => ({ text: stringOf(node), file, at: { start: node.start, end: node.end } }));
}

const labelsAt = (node: YamlNode, ...keys: string[]) =>
  Object.fromEntries(pairsAt(node, ...keys).map(({ key, value }) => [key.text, stringOf(value)]));

function staticTarget({ address, group, where, result }: Target, { relabelling }: Job): StaticTarget {
  const parsed = parseAddress(address);
  const redirected = result
    ? result.droppedBy !== undefined || (result.labels.get("__address__") ?? "") !== address
    : !relabelling.complete || relabelling.rules.some((rule) => mayWrite(rule, "__address__"));
  return {
    text: address,
    file: where.file,
    at: where.at,
    ...(parsed.fault === undefined && parsed),
    redirected,
    labels: labelsAt(group.node, "labels"),
  };
}

function jobInventory(job: Job): JobInventory {
  const { file, node, head } = job.block;
  const { start, end } = node.entries.get("job_name")?.value ?? head;
  const paths = itemsAt(node, "file_sd_configs").flatMap((entry) => itemsAt(entry, "files"));
  const targets = job.targets.map((target) => staticTarget(target, job));
  const rules = [...job.relabelling.rules, ...job.metricRelabelling.rules];
  return {
    name: job.name,
    file,
    at: { start, end },
    targets,
    targetFiles: written(file, paths),
    discovery: job.discovery,
    relabelled: rules
      .filter(({ action, target }) => action === "replace" && target !== "")
      .map(({ target, replacement, sources }) => [
        target,
        replacement.includes("$") ? `from ${sources.join(", ")}` : replacement,
      ]),
    droppedLabels: rules.filter(({ action }) => action === "labeldrop").map(({ pattern }) => pattern),
  };
}

/**
 * What each config in a file scrapes and reads, in any dialect. Empty for a template, a look-alike or a file that does
 * not parse. Given a view, it follows `scrape_config_files` and target files too.
 */
export function inventoryOf(file: SourceFile, view: RepoView = EMPTY_VIEW): ConfigInventory[] {
  return findHomes(file, false).homes.map((home) => {
    const { jobs, alertmanagers } = buildServer(file, home, view, NEWEST);
    return {
      wholeFile: home.whole === true && home.holds === "config",
      jobs: jobs.map(jobInventory),
      alertmanagers: alertmanagers.flatMap((entry) => entry.targets.map((target) => staticTarget(target, entry))),
      ruleFiles: written(file, itemsAt(home.root, "rule_files")),
      externalLabels: labelsAt(home.root, "global", "external_labels"),
    };
  });
}
