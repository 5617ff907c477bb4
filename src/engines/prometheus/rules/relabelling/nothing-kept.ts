import type { Problem, Rule } from "../../../../core/lint/rule.ts";
import { listOf, quote } from "../../../../core/words.ts";
import { filter, metricRelabelling } from "../../examples.ts";
import { mayWrite, spotIn, type RelabelRule } from "../../model/relabel.ts";
import type { Server } from "../../model/server.ts";
import { openingsOf, unwrapped } from "../../values/patterns.ts";

const MOST_PAIRS = 10_000;
const MOST_KEEPS = 20;

/** True only when no text can match both. */
function areDisjoint(a: RelabelRule, b: RelabelRule): boolean {
  const [ours, theirs] = [openingsOf(a.pattern), openingsOf(b.pattern)];
  if (ours.every(({ exact }) => exact)) return !ours.some(({ text }) => b.regex.test(text));
  if (theirs.every(({ exact }) => exact)) return !theirs.some(({ text }) => a.regex.test(text));
  if (ours.length * theirs.length > MOST_PAIRS) return false;
  return ours.every((one) =>
    theirs.every((other) => {
      if (one.exact || other.exact) return one.exact ? !b.regex.test(one.text) : !a.regex.test(other.text);
      return !one.text.startsWith(other.text) && !other.text.startsWith(one.text);
    }),
  );
}

function dropsAll({ action, pattern, sources }: RelabelRule): boolean {
  const isNeverEmpty = sources.includes("__name__") || sources.includes("__address__");
  return action === "drop" && (unwrapped(pattern) === ".*" || (unwrapped(pattern) === ".+" && isNeverEmpty));
}

function firstProblem(rules: readonly RelabelRule[], things: string): Problem | undefined {
  let keeps: RelabelRule[] = [];
  const lastKeep = rules.findLastIndex(({ action }) => action === "keep");
  for (const [index, rule] of rules.entries()) {
    const hasRegex = rule.block.node.entries.has("regex");
    if (dropsAll(rule) && (index < lastKeep || (!hasRegex && rule.sources.join() !== "__name__"))) {
      return {
        ...spotIn(rule, "regex"),
        message: `This drops every ${things}${hasRegex ? ", and no later `keep` brings one back" : ", as the default regex matches anything"}.`,
        suggestion: hasRegex
          ? "Remove it: a `keep` already drops all that it does not match."
          : "Give it a `regex`, such as `.+` for any value.",
      };
    }
    const readsSame = (other: RelabelRule) =>
      other.sources.join() === rule.sources.join() && other.separator === rule.separator;
    const rival = rule.action === "keep" ? keeps.find((keep) => readsSame(keep) && areDisjoint(keep, rule)) : undefined;
    if (rival) {
      return {
        ...spotIn(rule, "regex"),
        message: `No ${listOf(rule.sources.map(quote))} matches both this \`keep\` and the one above, so every ${things} is dropped.`,
        suggestion: `Join them in one rule, with ${quote(`regex: ${rival.pattern}|${rule.pattern}`)}.`,
        related: [{ at: spotIn(rival, "regex").at, message: "Only what matches this gets that far." }],
      };
    }
    const changes = (name: string) => mayWrite(rule, name) || /^label(?:drop|keep)$/.test(rule.action);
    keeps = keeps.filter((keep) => !keep.sources.some(changes)).slice(-MOST_KEEPS);
    if (rule.action === "keep" && rule.sources.length > 0) keeps.push(rule);
  }
  return undefined;
}

export const nothingKept: Rule<Server> = {
  name: "prometheus/nothing-kept",
  severity: "warning",
  summary: "Two `keep` rules cannot both match, or a `drop` matches everything.",
  reason: "Rules run in turn, and each sees only what the last one left. The job stays up and stores nothing.",
  examples: {
    bad: metricRelabelling(filter("keep", "__name__", "http_.*"), filter("keep", "__name__", "db_.*")),
    good: metricRelabelling(filter("keep", "__name__", "http_.*|db_.*")),
  },
  check({ chains }, report) {
    for (const { rules, complete, key } of chains) {
      const things = key === "relabel_configs" ? "target" : key === "alert_relabel_configs" ? "alert" : "sample";
      const problem = complete && firstProblem(rules, things);
      if (problem) report(problem);
    }
  },
};
