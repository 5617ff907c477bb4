import { messageOf } from "../../../core/errors.ts";
import { resolveInRepo, type RepoView } from "../../../core/repo-view.ts";
import { quote } from "../../../core/words.ts";
import { DEFAULT_TIMING } from "../model/timing.ts";
import { parseAddress, withoutCredentials } from "../values/address.ts";
import { formatDuration, parseDuration } from "../values/duration.ts";
import { INTERVAL, resolveLabels, TIMEOUT } from "./labels.ts";
import type { Settings } from "./options.ts";
import { readLabels, readRows, type Fault, type RawRow } from "./rows.ts";

export interface PlannedTarget {
  /** Such as "Row 3" or "Row 3 of hosts.csv". */
  row: string;
  address: string;
  /** Common labels under the row's own, sorted by name, overrides last. */
  labels: [name: string, value: string][];
  faults: Fault[];
  /** Its `static_configs` entry, counting from 1. A faulty row has none. */
  group?: number;
}

export interface Plan {
  name: string;
  path: string;
  interval: string;
  timeout: string;
  targets: PlannedTarget[];
  groups: PlannedTarget[][];
  headers: string[];
  commonFaults: Fault[];
  fileFault?: Fault;
}

function addressFault(address: string): Fault | undefined {
  const parsed = parseAddress(address);
  if (address === "" || address.startsWith(":") || /^\w+=/.test(address)) {
    return { problem: "It has no host", mend: "Begin the row with `host:port`." };
  }
  if (parsed.fault === undefined) return undefined;
  const problem = `The target ${quote(withoutCredentials(address))} ${parsed.fault}`;
  const [, scheme, host, path] = /^(?:(https?):\/\/)?(?:[^/@]*@)?([^/?#]+)([^?#]*)/i.exec(address) ?? [];
  if (!host || parseAddress(host).fault) return { problem, mend: "Write it like `host:9100` or `[2001:db8::1]:9100`." };
  const row = [host, scheme && `scheme=${scheme.toLowerCase()}`, path && path !== "/" && `path=${path}`].filter(
    Boolean,
  );
  return { problem, mend: `Write ${quote(row.join(" "))}.` };
}

/** Prometheus does not cut a timeout down to a target's own interval: it drops the target. */
function budgetFault(labels: ReadonlyMap<string, string>, job: Pick<Plan, "interval" | "timeout">): Fault | undefined {
  const [interval, timeout] = [labels.get(INTERVAL) ?? job.interval, labels.get(TIMEOUT) ?? job.timeout];
  const isOver = (parseDuration(timeout) ?? 0) > (parseDuration(interval) || Infinity);
  if (!isOver || !(labels.has(INTERVAL) || labels.has(TIMEOUT))) return undefined;
  return {
    problem: `${labels.has(TIMEOUT) ? "Its" : "The job's"} timeout of ${timeout} is longer than its interval of ${interval}, so Prometheus would drop it`,
    mend: `Give the row ${quote(`timeout=${interval}`)} or less, or a longer interval.`,
  };
}

function readTargetsFile(name: string, view: RepoView): { text: string; fault?: Fault } {
  const failing = (why: string, mend: string) => ({ text: "", fault: { problem: `${quote(name)} ${why}`, mend } });
  try {
    const file = view.read(resolveInRepo(".", name) ?? name);
    return file ?? failing("is not a file in this folder", "Give its path from the folder that you run in.");
  } catch (error) {
    return failing(`cannot be read: ${messageOf(error)}`, "Save it as CSV or plain text, inside this folder.");
  }
}

const byName = ([a]: [string, string], [b]: [string, string]) =>
  Number(a.startsWith("__")) - Number(b.startsWith("__")) || (a < b ? -1 : 1);

function grouped(targets: readonly PlannedTarget[], merge: boolean): PlannedTarget[][] {
  const groups = new Map<unknown, PlannedTarget[]>();
  for (const target of targets.filter(({ faults }) => faults.length === 0)) {
    const key = merge ? JSON.stringify(target.labels) : target;
    if (!groups.has(key)) groups.set(key, []);
    const group = groups.get(key)!;
    target.group = group[0]?.group ?? groups.size;
    group.push(target);
  }
  return [...groups.values()];
}

export function planJob(settings: Settings, view: RepoView): Plan {
  const interval = settings["scrape-interval"].trim();
  const longest = Math.min(DEFAULT_TIMING.timeout!, parseDuration(interval) || Infinity);
  const timing = { interval, timeout: settings["scrape-timeout"]?.trim() || formatDuration(longest) };
  const commonFields = settings["common-labels"].map(readLabels);
  const common = resolveLabels({
    pairs: commonFields.flatMap(({ pairs }) => pairs),
    faults: commonFields.flatMap(({ faults }) => faults),
  });
  const plan = (raw: RawRow, source: string): PlannedTarget => {
    const own = resolveLabels(raw);
    const labels = new Map([...common.labels, ...own.labels]);
    const faults = [addressFault(raw.address), ...own.faults, budgetFault(labels, timing)].filter(
      (fault) => fault !== undefined,
    );
    return {
      row: `Row ${raw.line}${source}`,
      address: withoutCredentials(raw.address),
      labels: [...labels].sort(byName),
      faults,
    };
  };
  const fileName = settings["targets-file"]?.trim();
  const file = fileName ? readTargetsFile(fileName, view) : { text: "" };
  const lists = [
    { source: "", ...readRows(settings.targets.join("\n")) },
    { source: ` of ${fileName}`, ...readRows(file.text) },
  ];
  const targets = lists.flatMap(({ rows, source }) => rows.map((row) => plan(row, source)));
  return {
    name: settings["job-name"]?.trim() ?? "",
    path: settings["metrics-path"].trim(),
    ...timing,
    targets,
    groups: grouped(targets, settings.group),
    headers: lists.flatMap(({ header }) => header ?? []),
    commonFaults: common.faults,
    fileFault: file.fault,
  };
}
