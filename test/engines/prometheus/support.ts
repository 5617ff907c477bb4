import { prometheusLinter } from "../../../src/engines/prometheus/linter.ts";
import { lint } from "../../support/lint.ts";

export const findings = (text, setup = {}) => lint(prometheusLinter, text, { forced: false, ...setup });

/** Each finding as `rule:line`, with its path first when that is another file. */
export function found(
  text,
  setup: { path?: string; files?: Record<string, string>; settings?: object; known?: object[] } = {},
) {
  return findings(text, setup).map(({ rule, path, line }) => {
    return `${path === (setup.path ?? "prometheus.yml") ? "" : `${path} `}${rule.split("/")[1]}:${line}`;
  });
}

export const rulesIn = (text, setup = {}) => found(text, setup).map((finding) => finding.replace(/:\d+$/, ""));

/** A config of one job, whose other keys are given in flow style. */
export const job = (keys) => `scrape_configs:\n  - {job_name: app, ${keys}}\n`;

export const indent = (text, spaces) => text.replace(/^(?=.)/gm, " ".repeat(spaces));
