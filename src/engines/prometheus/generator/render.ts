import { LIMITS, type Settings } from "./options.ts";
import type { Plan, PlannedTarget } from "./plan.ts";

/** Always quoted, so that `no`, `1.10` and `[::1]:9100` stay text. YAML forbids more raw characters than JSON does. */
function quoted(text: string): string {
  const escape = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(text.replace(/\p{Surrogate}/gu, "\uFFFD")).replace(
    /[\x7f-\x9f\u2028\u2029\uFEFF\uFFFE\uFFFF]/g,
    escape,
  );
}

const key = (name: string) => (/^(?:y|n|yes|no|on|off|true|false|null)$/i.test(name) ? quoted(name) : name);
const duration = (text: string) => (/^\w+$/.test(text) ? text : quoted(text));
const indented = (lines: readonly string[]) => lines.map((line) => `  ${line}`);

function groupLines(group: readonly PlannedTarget[]): string[] {
  const labels = group[0]!.labels.map(([name, value]) => `    ${key(name)}: ${quoted(value)}`);
  return [
    "- targets:",
    ...group.map(({ address }) => `    - ${quoted(address)}`),
    ...(labels.length > 0 ? ["  labels:", ...labels] : []),
  ];
}

export function renderJob(plan: Plan, settings: Settings): string {
  const options = [
    `scheme: ${settings.scheme}`,
    `metrics_path: ${quoted(plan.path)}`,
    `scrape_interval: ${duration(plan.interval)}`,
    `scrape_timeout: ${duration(plan.timeout)}`,
    ...(settings["honor-labels"] ? ["honor_labels: true"] : []),
    ...(settings["honor-timestamps"] ? [] : ["honor_timestamps: false"]),
    ...LIMITS.filter((limit) => settings[limit] > 0).map((limit) => `${limit.replace("-", "_")}: ${settings[limit]}`),
    plan.groups.length > 0 ? "static_configs:" : "static_configs: []",
    ...indented(plan.groups.flatMap(groupLines)),
  ];
  const job = [`- job_name: ${quoted(plan.name)}`, ...indented(options)];
  return `${(settings.scope === "full" ? ["scrape_configs:", ...indented(job)] : job).join("\n")}\n`;
}
