/** A config of one job, for rules' examples. The lines are those of the job, after its name. */
export function jobWith(...lines: string[]): string {
  return ["scrape_configs:", "  - job_name: app", ...lines.map((line) => `    ${line}`), ""].join("\n");
}

/** The lines of a `static_configs` with one group. */
export const targets = (...addresses: string[]) => [
  "static_configs:",
  `  - targets: [${addresses.map((address) => `"${address}"`).join(", ")}]`,
];

/** The lines of a list of relabel rules, each given as its own lines. */
export const rulesUnder = (key: string, ...rules: string[][]) => [
  `${key}:`,
  ...rules.flatMap((rule) => rule.map((line, index) => `  ${index === 0 ? "-" : " "} ${line}`)),
];

export const relabelling = (...rules: string[][]) => jobWith(...rulesUnder("relabel_configs", ...rules));
export const metricRelabelling = (...rules: string[][]) => jobWith(...rulesUnder("metric_relabel_configs", ...rules));

/** The lines of a rule that keeps or drops by its source labels. */
export const filter = (action: string, sources: string, regex: string) => [
  `source_labels: [${sources}]`,
  `regex: ${regex}`,
  `action: ${action}`,
];
