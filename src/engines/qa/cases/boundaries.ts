import { reading } from "../language/reading.ts";
import { asSentence, lowerFirst, upperFirst } from "../language/words.ts";
import { limitsIn, type Limit, type Probe } from "./limits.ts";
import type { Plan, Seed } from "./plan.ts";
import { mainPath, pathOf, type Path, type Unnumbered } from "./rows.ts";

interface Rule extends Pick<Unnumbered, "source" | "criterion"> {
  text: string;
  path: Path;
}

function boundaryCase(
  { text, path, ...origin }: Rule,
  { amount }: Limit,
  { position, value, bites }: Probe,
): Unnumbered {
  const rule = `the rule "${text}"`;
  const result =
    bites === undefined
      ? `the result at exactly ${amount} is noted`
      : bites
        ? `${rule} takes effect`
        : `${rule} does not take effect`;
  const demands = /\b(?:must|should|at (?:most|least)|up to|max|min|limit|between|cannot|\d\+)/i.test(text);
  const said =
    demands && bites !== undefined
      ? bites
        ? `the limit of ${amount} is enforced`
        : `${value} is accepted as within the limit`
      : result;
  return {
    ...origin,
    type: "Boundary",
    isProbe: true,
    objective: `${upperFirst(position)} the limit of ${amount}: ${lowerFirst(text)}`,
    conditions: [`The value under test is ${value}`],
    steps: path.steps,
    expected: asSentence(said),
    scenario: reading({ context: [`the value under test is ${value}`], trigger: path.trigger, result: [said] }),
    question: bites === undefined ? `Does ${rule} take effect at exactly ${amount}, or only later?` : undefined,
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
        ? ([...seed.steps.result, ...seed.steps.trigger, ...seed.steps.context].find(
            (text) => limitsIn(text).length > 0,
          ) ?? seed.text)
        : seed.text,
      path: pathFor(seed),
      source: seed.source,
      criterion: seed.criterion,
    })),
    ...(hasPrimary ? [plan.objective, plan.expected] : []).map((text) => ({
      text,
      path: mainPath(plan),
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
