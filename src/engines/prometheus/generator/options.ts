import type { Options, Values } from "../../../core/generate/options.ts";

const limit = (things: string) =>
  ({ type: "integer", default: 0, help: `The most ${things}. 0 leaves it out, so a global limit applies.` }) as const;

export const OPTIONS = {
  "job-name": { type: "string", placeholder: "NAME", help: "The job's name, which becomes its `job` label." },
  scheme: { type: "choice", choices: ["http", "https"], default: "http", help: "How targets are reached." },
  "metrics-path": { type: "string", default: "/metrics", placeholder: "PATH", help: "The URL path that is scraped." },
  "scrape-interval": { type: "string", default: "30s", placeholder: "DURATION", help: "The time between scrapes." },
  "scrape-timeout": {
    type: "string",
    placeholder: "DURATION",
    help: "How long a scrape may take. Default: 10s, or the interval if that is shorter.",
  },
  targets: {
    type: "list",
    placeholder: "ROW",
    help: "Rows of `host:port` and `name=value` labels, apart by commas or spaces. `scheme`, `path`, `interval`, `timeout` and `param_NAME` override the job.",
  },
  "targets-file": {
    type: "string",
    placeholder: "FILE",
    help: "A text file of such rows, or a CSV file whose header names a `target` or `host` column.",
  },
  "common-labels": {
    type: "list",
    placeholder: "NAME=VALUE",
    help: "Labels for every target. A row's own label wins.",
  },
  scope: {
    type: "choice",
    choices: ["full", "job"],
    default: "full",
    help: "`job` leaves out the `scrape_configs` key.",
  },
  group: { type: "boolean", default: true, help: "Put targets with equal labels in one `static_configs` entry." },
  "honor-labels": { type: "boolean", default: false, help: "Let scraped labels win over the server's." },
  "honor-timestamps": { type: "boolean", default: true, help: "Keep the timestamps that a target exposes." },
  "sample-limit": limit("samples in one scrape"),
  "target-limit": limit("targets in the job"),
  "label-limit": limit("labels on one sample"),
} as const satisfies Options;

export type Settings = Values<typeof OPTIONS>;

export const LIMITS = ["sample-limit", "target-limit", "label-limit"] as const;
