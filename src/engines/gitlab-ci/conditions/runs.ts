import { flatten, get, isScalar, type Place, type Value } from "../config/values.ts";
import type { Job, Pipeline } from "../model/types.ts";
import { all, any, equals, evaluate, not, type Truth } from "./evaluate.ts";
import { compileSlashed, conditionOf } from "./expression.ts";
import { variableIn, type Situation } from "./situations.ts";

/** The text as its author wrote it. What an input gave is unknown, since another run may give something else. */
const fixedText = (value: Value | undefined) => (isScalar(value) && value.node ? value.text : undefined);

const verdicts = new WeakMap<Value, Map<Situation, Truth>>();

/** Conditions and rules are shared by many jobs, so each is judged once for a situation. */
function remembered(value: Value, situation: Situation, judge: () => Truth): Truth {
  if (!verdicts.has(value)) verdicts.set(value, new Map());
  const known = verdicts.get(value)!;
  if (!known.has(situation)) known.set(situation, judge());
  return known.get(situation);
}

function holds(condition: Value, situation: Situation): Truth {
  return remembered(condition, situation, () => {
    const expression = condition.kind === "string" && condition.node ? conditionOf(condition).expression : undefined;
    return expression && evaluate(expression, (name) => variableIn(situation, name));
  });
}

const RULE_KEYS = new Set([
  "if",
  "changes",
  "exists",
  "when",
  "start_in",
  "allow_failure",
  "variables",
  "needs",
  "interruptible",
  "auto_cancel",
]);

function matches(rule: Value, situation: Situation): Truth {
  if (rule.kind !== "mapping" || ![...rule.entries.keys()].every((key) => RULE_KEYS.has(key))) return undefined;
  const condition = get(rule, "if");
  return all([
    !condition || holds(condition, situation),
    !get(rule, "changes") || situation.changed,
    get(rule, "exists") ? undefined : true,
  ]);
}

/** Whether the first rule that matches lets the job or the pipeline be. */
function admits(rules: Value, situation: Situation): Truth {
  const outcomes = new Set<Truth>();
  const decided = new Set<string>();
  let isSettled = false;
  for (const rule of flatten(rules)) {
    const condition = fixedText(get(rule, "if"));
    const match = condition !== undefined && decided.has(condition) ? false : matches(rule, situation);
    if (match === false) continue;
    const when = get(rule, "when");
    outcomes.add(rule.kind === "mapping" ? !when || not(equals(fixedText(when), "never")) : undefined);
    if ((isSettled = match === true)) break;
    if (condition !== undefined && !get(rule, "changes") && !get(rule, "exists")) decided.add(condition);
  }
  if (!isSettled) outcomes.add(false);
  return outcomes.size === 1 && flatten(rules).length > 0 ? [...outcomes][0] : undefined;
}

const SOURCE_WORDS = new Map([
  ["pushes", "push"],
  ["schedules", "schedule"],
  ["triggers", "trigger"],
  ["pipelines", "pipeline"],
  ["merge_requests", "merge_request_event"],
  ["external_pull_requests", "external_pull_request_event"],
]);

function matchesRef(item: Value, { source, ref, refName }: Situation): Truth {
  const written = fixedText(item);
  if (written === undefined) return undefined;
  const [pattern = "", project] = written.split("@");
  const inProject = project === undefined ? true : undefined;
  if (pattern === "branches" || pattern === "tags") return ref === (pattern === "tags" ? "tag" : "branch") && inProject;
  if ((SOURCE_WORDS.get(pattern) ?? pattern) === source) return inProject;
  if (pattern === "merge_requests" && ref === "merge request") return undefined;
  if (ref === "merge request" || SOURCE_WORDS.has(pattern)) return false;
  if (!pattern.startsWith("/")) return all([equals(refName, pattern), inProject]);
  return all([typeof refName === "string" ? compileSlashed(pattern)?.regex?.test(refName) : undefined, inProject]);
}

/** What each key of an `only` or an `except` says. */
function clausesOf(policy: Value | undefined, situation: Situation): Truth[] {
  const refs = policy?.kind === "mapping" ? get(policy, "refs") : policy;
  const variables = get(policy, "variables");
  return [
    ...(refs ? [any(flatten(refs).map((item) => matchesRef(item, situation)))] : []),
    ...(variables ? [any(flatten(variables).map((item) => holds(item, situation)))] : []),
    ...(get(policy, "changes") ? [situation.changed] : []),
    ...(get(policy, "kubernetes") ? [undefined] : []),
  ];
}

export const workflowRules = ({ config }: Pipeline) => get(config, "workflow", "rules");

/** Whether `workflow` lets the pipeline start. An unread include may bring a `workflow` of its own. */
export function starts(pipeline: Pipeline, situation: Situation): Truth {
  const rules = workflowRules(pipeline);
  if (rules && pipeline.conditionalFiles.has(rules.file)) return undefined;
  if (rules) return remembered(rules, situation, () => admits(rules, situation));
  return pipeline.open ? undefined : true;
}

function isAddedByItself({ config, partial }: Job, pipeline: Pipeline, situation: Situation): Truth {
  const rules = get(config, "rules");
  if (rules) return remembered(rules, situation, () => admits(rules, situation));
  if (partial) return undefined;
  const only = get(config, "only");
  const hasRefs = only !== undefined && (only.kind !== "mapping" || get(only, "refs") !== undefined);
  // With no refs of its own a job is for branches and tags, unless it leaves the choice to `workflow:rules`.
  const leftToWorkflow = !only && (workflowRules(pipeline) ? true : pipeline.open && undefined);
  const byDefault = hasRefs || situation.ref !== "merge request" || leftToWorkflow;
  return all([byDefault, ...clausesOf(only, situation), not(any(clausesOf(get(config, "except"), situation)))]);
}

/** Whether the job is in the pipeline, once that has started. */
export function isAdded(job: Job, pipeline: Pipeline, situation: Situation): Truth {
  const [work, condition] = [
    get(job.config, "script") ?? get(job.config, "trigger"),
    get(job.config, "rules") ?? get(job.config, "only"),
  ];
  const isConditional = (place: Place | undefined) => place !== undefined && pipeline.conditionalFiles.has(place.file);
  // An include with `rules` may be what brings the job's conditions, or the job itself.
  if (isConditional(condition) && condition!.file !== work?.file) return undefined;
  return all([
    isConditional(job.key) || isConditional(work) ? undefined : true,
    isAddedByItself(job, pipeline, situation),
  ]);
}

export const runs = (job: Job, pipeline: Pipeline, situation: Situation) =>
  all([starts(pipeline, situation), isAdded(job, pipeline, situation)]);
