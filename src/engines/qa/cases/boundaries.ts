import { reading } from "../language/reading.ts";
import { lowerFirst, upperFirst } from "../language/words.ts";
import { limitsIn, type Limit, type Probe } from "./limits.ts";
import type { Plan, Seed } from "./plan.ts";
import { mainPath, pathOf, sentences, type Path, type Unnumbered } from "./rows.ts";

interface Rule extends Pick<Unnumbered, "source" | "criterion"> {
  text: string;
  path: Path;
  /** What the line says must happen. */
  result: string[];
}

/** A line that says what is allowed, as against one that says what happens beyond a limit. */
const ALLOWS =
  /\b(?:(?:must|should) (?!be \w+ed\b)|at (?:most|least)|up to|max|min|limit|between|(?:can|may) (?!not).* within|\d\+)/i;

function resultAt({ text, result }: Rule, { amount }: Limit, { bites }: Probe): string[] {
  if (bites === undefined) return [`the result at exactly ${amount} is noted`];
  if (ALLOWS.test(text)) return [`the limit of ${amount} is ${bites ? "enforced" : "met, and blocks nothing"}`];
  // A result that names the amount would be untrue of the value that is tried.
  if (bites && result.length > 0 && !result.some((step) => /\d/.test(step) && limitsIn(step).length > 0)) return result;
  return [`the rule "${text}" ${bites ? "applies" : "does not apply"}`];
}

function boundaryCase(rule: Rule, limit: Limit, probe: Probe): Unnumbered {
  const [{ text, path, source, criterion }, { amount }, { position, value, bites }] = [rule, limit, probe];
  const result = resultAt(rule, limit, probe);
  return {
    source,
    criterion,
    type: "Boundary",
    isProbe: true,
    objective: `${upperFirst(position)} the limit of ${amount}: ${lowerFirst(text)}`,
    conditions: [`The value under test is ${value}`],
    steps: path.steps,
    expected: sentences(result),
    scenario: reading({ context: [`the value under test is ${value}`], trigger: path.trigger, result }),
    question: bites === undefined ? `Does the rule "${text}" apply at exactly ${amount}, or only later?` : undefined,
  };
}

/** Three cases for each limit that a line states. */
export function boundaryCases(plan: Plan, hasPrimary: boolean): Unnumbered[] {
  // A line's own action names its own value, so it cannot be taken with another.
  const pathFor = (seed: Seed) => {
    const isUsable = !seed.read.trigger.some((step) => /\d/.test(step));
    return pathOf(isUsable ? seed : { ...seed, read: { ...seed.read, trigger: [] } }, plan);
  };
  const rules: Rule[] = [
    ...plan.seeds.map((seed) => ({
      text: seed.steps
        ? ([seed.text, ...seed.steps.result, ...seed.steps.trigger, ...seed.steps.context].find(
            (text) => limitsIn(text).length > 0,
          ) ?? seed.text)
        : seed.text,
      path: pathFor(seed),
      result: seed.read.isQuoted ? [] : seed.read.result,
      source: seed.source,
      criterion: seed.criterion,
    })),
    ...(hasPrimary ? [plan.objective, plan.expected] : []).map((text) => ({
      text,
      path: mainPath(plan),
      result: [],
      source: plan.source,
    })),
  ];
  const seen = new Set<string>();
  return rules.flatMap((rule) =>
    limitsIn(rule.text).flatMap((limit) => {
      const key = JSON.stringify([rule.criterion, limit]);
      if (seen.has(key)) return [];
      seen.add(key);
      return limit.probes.map((probe) => boundaryCase(rule, limit, probe));
    }),
  );
}
