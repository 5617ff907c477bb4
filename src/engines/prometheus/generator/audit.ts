import { ready, review, type Gate } from "../../../core/gate.ts";
import { count, listOf, quote } from "../../../core/words.ts";
import { LOOKBACK } from "../model/timing.ts";
import { parseDuration } from "../values/duration.ts";
import { durationFault, INTERVAL, isOverride, pathFault } from "./labels.ts";
import { LIMITS, type Settings } from "./options.ts";
import type { Plan, PlannedTarget } from "./plan.ts";
import type { Fault } from "./rows.ts";

/** `job`, `instance` and the metric's name count towards `label_limit` too. */
const BUILT_IN_LABELS = 3;
const MOST_NAMED = 5;

const blocker = (id: string, { problem, mend }: Fault): Gate => ({
  id,
  status: "blocker",
  evidence: `${problem}.`,
  action: mend,
});

function named(targets: readonly PlannedTarget[]): string {
  const names = targets
    .slice(0, MOST_NAMED)
    .map(({ address, row }) => `${quote(address)} (${row.replace("Row", "row")})`);
  return listOf(targets.length > MOST_NAMED ? [...names, `${targets.length - MOST_NAMED} more`] : names);
}

function inputGates(plan: Plan): Gate[] {
  const faults: [string, Fault | undefined][] = [
    [
      "job-name",
      plan.name ? undefined : { problem: "The job has no name", mend: "Set `job-name`, such as `node-exporters`." },
    ],
    ["metrics-path", pathFault(plan.path)],
    ["scrape-interval", durationFault("The scrape interval", plan.interval)],
    ["scrape-timeout", durationFault("The scrape timeout", plan.timeout)],
    ["common-labels", plan.commonFaults.length > 0 ? joined(plan.commonFaults) : undefined],
    ["targets-file", plan.fileFault],
  ];
  return faults.flatMap(([id, fault]) => (fault ? [blocker(id, fault)] : []));
}

function joined(faults: readonly Fault[]): Fault {
  return {
    problem: faults.map(({ problem }) => problem).join(". "),
    mend: [...new Set(faults.map(({ mend }) => mend))].join(" "),
  };
}

function rowGates({ targets, headers, fileFault }: Plan): Gate[] {
  const bad = targets.flatMap(({ row, faults }, index) => {
    const { problem, mend } = joined(faults);
    return faults.length > 0
      ? [{ ...blocker(`target-${index + 1}`, { problem: `${row}: ${problem}`, mend }), title: "Target row" }]
      : [];
  });
  if (bad.length > 0 || fileFault) return bad;
  if (targets.length > 0)
    return [ready("target-rows", `${[`${count(targets.length, "target")} read`, ...headers].join(". ")}.`)];
  return [
    blocker("target-rows", {
      problem: "There are no targets",
      mend: "Give `targets` or `targets-file`, with one `host:port` a row.",
    }),
  ];
}

function timingGates({ interval, timeout }: Plan, targets: readonly PlannedTarget[]): Gate[] {
  const [every, within] = [parseDuration(interval), parseDuration(timeout)];
  if (!every || !within) return [];
  const problem = `The timeout of ${timeout} is longer than the interval of ${interval}`;
  const budget =
    within > every
      ? blocker("timeout-budget", {
          problem,
          mend: `Lower \`scrape-timeout\` to ${interval} or less, or raise \`scrape-interval\`.`,
        })
      : ready("timeout-budget", `The timeout of ${timeout} fits the interval of ${interval}.`);
  const slow = targets.filter(({ labels }) => parseDuration(new Map(labels).get(INTERVAL) ?? interval)! >= LOOKBACK);
  const evidence = `At an interval of 5m or more, series go stale between scrapes: ${named(slow)}.`;
  return slow.length > 0 ? [budget, review("staleness", evidence, "Scrape every 2m or more often.")] : [budget];
}

function addressGates(targets: readonly PlannedTarget[]): Gate[] {
  const seen = new Set<string>();
  const repeats = targets.filter(({ address }) => seen.size === seen.add(address.toLowerCase()).size);
  const action = "Remove the duplicates, unless each has labels or overrides of its own.";
  const portless = targets.filter(({ address }) => !/:\d+$/.test(address));
  return [
    repeats.length > 0
      ? review("target-uniqueness", `Duplicate addresses, each listed more than once: ${named(repeats)}.`, action)
      : ready("target-uniqueness", "Each address appears once."),
    ...(portless.length > 0
      ? [review("target-ports", `No port, so 80 or 443 is used: ${named(portless)}.`, "Add the exporter's port.")]
      : []),
  ];
}

function limitGate(settings: Settings, targets: readonly PlannedTarget[]): Gate {
  const id = "scrape-limits";
  const [mostTargets, mostLabels] = [settings["target-limit"] || Infinity, settings["label-limit"] || Infinity];
  if (targets.length > mostTargets) {
    const evidence = `${count(targets.length, "target")} exceed the target limit of ${mostTargets}, so every scrape would fail.`;
    return review(id, evidence, `Raise \`target-limit\` to ${targets.length} or more.`);
  }
  const crowded = targets.filter(({ labels }) => {
    return (
      labels.filter(([name]) => !isOverride(name) && name !== "job" && name !== "instance").length + BUILT_IN_LABELS >
      mostLabels
    );
  });
  if (crowded.length > 0) {
    const evidence = `Target labels alone exceed the label limit of ${mostLabels}, so scrapes would fail: ${named(crowded)}.`;
    return review(id, evidence, "Raise `label-limit`. It counts `job`, `instance` and the metric's name too.");
  }
  const set = LIMITS.filter((limit) => settings[limit] > 0).map(
    (limit) => `${limit.replace("-", " ")} ${settings[limit]}`,
  );
  if (set.length === 0) return ready(id, "None is set here, so any in the server's `global` section apply.");
  return ready(id, `Set: ${listOf(set)}.`, "Compare them with what the exporters expose.");
}

export function audit(plan: Plan, settings: Settings): Gate[] {
  const targets = plan.targets.filter(({ group }) => group !== undefined);
  const overridden = targets.filter(({ labels }) => labels.some(([name]) => isOverride(name)));
  const overrides = overridden.flatMap(({ labels }) => labels.filter(([name]) => isOverride(name))).length;
  const overrideGate =
    overrides > 0
      ? ready(
          "per-target-overrides",
          `${count(overrides, "override")} on ${named(overridden)}.`,
          "Confirm that each is needed.",
        )
      : ready("per-target-overrides", "Every target uses the job's settings.");
  const scope =
    settings.scope === "full"
      ? "Add it to the server's config, or name it in `scrape_config_files`."
      : "Paste it under an existing `scrape_configs`, or into an operator's `additionalScrapeConfigs`. It does not load alone.";
  return [
    ...inputGates(plan),
    ...rowGates(plan),
    ...timingGates(plan, targets),
    ...addressGates(targets),
    ready("static-grouping", `${count(targets.length, "target")} in ${count(plan.groups.length, "static group")}.`),
    { ...overrideGate, title: "Per-target overrides" },
    limitGate(settings, targets),
    ready("output-scope", settings.scope === "full" ? "A whole `scrape_configs` block." : "One job item.", scope),
  ];
}
