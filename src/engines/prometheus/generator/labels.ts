import { quote } from "../../../core/words.ts";
import { DURATION_ADVICE, mendDuration, parseDuration } from "../values/duration.ts";
import { isLegacyLabelName } from "../values/scalars.ts";
import type { Fault, Fields } from "./rows.ts";

export const INTERVAL = "__scrape_interval__";
export const TIMEOUT = "__scrape_timeout__";

export function durationFault(what: string, text: string): Fault | undefined {
  if (parseDuration(text)) return undefined;
  const meant = mendDuration(text)?.text;
  return {
    problem: `${what} ${quote(text)} is not a duration above zero`,
    mend: meant ? `Write ${quote(meant)}.` : DURATION_ADVICE,
  };
}

export function pathFault(path: string): Fault | undefined {
  const problem = `The path ${quote(path.replace(/\?.*/s, "?…"))}`;
  if (path.includes("?"))
    return { problem: `${problem} has a query`, mend: "Give each parameter as a label, `param_NAME=value`." };
  if (/^\/\S*$/.test(path)) return undefined;
  return { problem: `${problem} must begin with \`/\` and have no spaces`, mend: "Write it like `/metrics`." };
}

function schemeFault(scheme: string): Fault | undefined {
  if (scheme === "http" || scheme === "https") return undefined;
  return {
    problem: `The scheme ${quote(scheme)} is not \`http\` or \`https\``,
    mend: "Use one of them, or `label.scheme=` for an ordinary label.",
  };
}

const OVERRIDES = [
  { label: "__scheme__", aliases: ["scheme"], faultOf: schemeFault },
  { label: "__metrics_path__", aliases: ["path", "metrics_path"], faultOf: pathFault },
  {
    label: INTERVAL,
    aliases: ["interval", "scrape_interval"],
    faultOf: (text: string) => durationFault("The interval", text),
  },
  {
    label: TIMEOUT,
    aliases: ["timeout", "scrape_timeout"],
    faultOf: (text: string) => durationFault("The timeout", text),
  },
];

export const isOverride = (label: string) => label.startsWith("__");

function resolve(name: string, value: string): { label: string; value: string; fault?: Fault } {
  const override = OVERRIDES.find(({ label, aliases }) => label === name || aliases.includes(name.toLowerCase()));
  // `label.path` is the way to an ordinary label that an alias would take.
  const label = override?.label ?? name.replace(/^param_/i, "__param_").replace(/^label\.(?!__)/, "");
  const text = label === "__scheme__" ? value.toLowerCase() : value;
  const failing = (problem: string, mend: string) => ({ label, value, fault: { problem, mend } });
  if (!isLegacyLabelName(label)) {
    return failing(`${quote(name)} is not a label name`, "Use letters, digits and underscores, and no digit first.");
  }
  if (text === "") return failing(`The label ${quote(name)} has a blank value`, "Give it a value, or remove it.");
  if (isOverride(label) && !override && !/^__param_./.test(label)) {
    const mend = "Drop the leading underscores, or use `scheme`, `path`, `interval`, `timeout` or `param_NAME`.";
    return failing(`${quote(name)} is not a supported internal label`, mend);
  }
  return { label, value: text, fault: override?.faultOf(text) };
}

/** Turns aliases into the labels that Prometheus reads, and leaves out what is faulty. */
export function resolveLabels(fields: Fields): { labels: Map<string, string>; faults: Fault[] } {
  const labels = new Map<string, string>();
  const faults = [...fields.faults];
  for (const [name, written] of fields.pairs) {
    const { label, value, fault } = resolve(name, written.trim());
    if (fault) faults.push(fault);
    else if ((labels.get(label) ?? value) === value) labels.set(label, value);
    else faults.push({ problem: `${quote(name)} is given two different values`, mend: "Keep one of them." });
  }
  return { labels, faults };
}
