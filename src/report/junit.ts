import { failingGates, gateTitle, type Gate, type ReadinessThreshold } from "../core/gate.ts";
import { escapeXml } from "./xml.ts";

export interface TestCase {
  classname: string;
  name: string;
  file?: string;
  /** `system-out` passes, with something to say. */
  outcome?: { tag: "failure" | "skipped" | "system-out"; text: string };
}

export function gateCases(gates: readonly Gate[], threshold: ReadinessThreshold): TestCase[] {
  const failing = new Set(failingGates(gates, threshold));
  return gates.map((gate) => ({
    classname: "Readiness",
    name: gateTitle(gate),
    outcome: {
      tag: failing.has(gate) ? "failure" : gate.status === "ready" ? "system-out" : "skipped",
      text: `${gate.status}: ${gate.evidence} ${gate.action}`.trimEnd(),
    },
  }));
}

function totals(cases: readonly TestCase[]): string {
  const tagged = (tag: string) => cases.filter(({ outcome }) => outcome?.tag === tag).length;
  return `tests="${cases.length}" failures="${tagged("failure")}" errors="0" skipped="${tagged("skipped")}"`;
}

function suiteOf(title: string, cases: readonly TestCase[]): string[] {
  const seen = new Map<string, number>();
  const lines = cases.map(({ classname, name, file, outcome }) => {
    // GitLab drops a case whose name it has seen.
    const repeats = (seen.get(`${classname}\0${name}`) ?? 0) + 1;
    seen.set(`${classname}\0${name}`, repeats);
    const attributes = Object.entries({ classname, name: repeats > 1 ? `${name} (${repeats})` : name, file, time: "0" })
      .flatMap(([key, value]) => (value === undefined ? [] : `${key}="${escapeXml(value)}"`))
      .join(" ");
    if (!outcome) return `    <testcase ${attributes}/>`;
    // Jenkins shows the attribute, and GitLab the text.
    const text = escapeXml(outcome.text);
    const open = outcome.tag === "system-out" ? outcome.tag : `${outcome.tag} message="${text}"`;
    return `    <testcase ${attributes}><${open}>${text}</${outcome.tag}></testcase>`;
  });
  return [`  <testsuite name="${escapeXml(title)}" ${totals(cases)}>`, ...lines, "  </testsuite>"];
}

export function toJunit(suites: Readonly<Record<string, readonly TestCase[]>>): string {
  const filled = Object.entries(suites).filter(([, cases]) => cases.length > 0);
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites name="shipgate" ${totals(filled.flatMap(([, cases]) => cases))}>`,
    ...filled.flatMap(([title, cases]) => suiteOf(title, cases)),
    "</testsuites>\n",
  ].join("\n");
}
