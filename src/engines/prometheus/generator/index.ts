import type { Table } from "../../../core/generate/draft.ts";
import { defineGenerator } from "../../../core/generate/generator.ts";
import { redact } from "../../../core/text/secrets.ts";
import { count } from "../../../core/words.ts";
import { withoutCredentials } from "../values/address.ts";
import { audit } from "./audit.ts";
import { isOverride } from "./labels.ts";
import { OPTIONS } from "./options.ts";
import { planJob, type PlannedTarget } from "./plan.ts";
import { renderJob } from "./render.ts";

const COLUMNS = [
  { key: "target", title: "Target" },
  { key: "labelCount", title: "Label count" },
  { key: "labels", title: "Labels" },
  { key: "overrides", title: "Overrides" },
  { key: "group", title: "Static group" },
];

const shown = (labels: PlannedTarget["labels"]) => redact(labels.map(([name, value]) => `${name}=${value}`).join(", "));

function ledgerOf(targets: readonly PlannedTarget[]): Table {
  const rows = targets.map(({ address, labels, group }) => {
    const visible = labels.filter(([name]) => !isOverride(name));
    const overrides = shown(labels.filter(([name]) => isOverride(name)));
    return {
      target: address,
      labelCount: visible.length,
      labels: shown(visible),
      overrides,
      group: group ?? "left out",
    };
  });
  return { title: "Target Ledger", columns: COLUMNS, rows };
}

export const scrapeConfigGenerator = defineGenerator(OPTIONS, (settings, { view, blockers }) => {
  const plan = planJob(settings, view);
  const gates = [...blockers, ...audit(plan, settings)];
  const blocked = gates.filter(({ status }) => status === "blocker").length;
  const labels = plan.groups.flat().flatMap((target) => target.labels);
  const overrides = labels.filter(([name]) => isOverride(name)).length;
  const stats = {
    targets: plan.groups.flat().length,
    staticGroups: plan.groups.length,
    labels: labels.length - overrides,
    overrides,
  };
  const contents = `${count(stats.targets, "target")} in ${count(stats.staticGroups, "static group")}`;
  // Whoever sees only the YAML must learn that it is not whole.
  const caution =
    blocked > 0 ? `# Incomplete: mend ${count(blocked, "blocker")} in the Config Audit before you use this.\n` : "";
  return {
    title: plan.name ? `Scrape config: ${plan.name}` : "Scrape config",
    parameters: {
      ...settings,
      "scrape-timeout": plan.timeout,
      targets: settings.targets.map((row) => redact(withoutCredentials(row))),
    },
    summary:
      blocked > 0
        ? `Scrape config needs attention: ${count(blocked, "blocker")}.`
        : `Scrape config ready: ${contents}, every ${plan.interval}, with ${count(stats.labels, "label")} and ${count(overrides, "override")}.`,
    text: caution + renderJob(plan, settings),
    language: "yaml",
    fileName: "scrape-config.yml",
    companions: [],
    ledger: ledgerOf(plan.targets),
    reviewTitle: "Config Audit",
    gates,
    warnings: [],
    stats,
  };
});
