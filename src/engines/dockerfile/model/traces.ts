import type { Dockerfile, Invocation, Stage, Step } from "./types.ts";

/** Tells whether a step that `test` accepts has run by a given step: that one, or an earlier one that it builds on. */
export function seenBy(dockerfile: Dockerfile, test: (step: Step) => boolean): (step: Step) => boolean {
  const firstSeen = new Map<Stage, number>();
  const inherited = new Map<Stage, boolean>();
  for (const step of dockerfile.steps()) {
    if (!firstSeen.has(step.stage) && test(step)) firstSeen.set(step.stage, step.instruction.start);
  }
  for (const stage of dockerfile.stages) {
    const { parent } = stage;
    inherited.set(stage, parent !== undefined && (firstSeen.has(parent) || inherited.get(parent)!));
  }
  return ({ stage, instruction }) => inherited.get(stage) || (firstSeen.get(stage) ?? Infinity) <= instruction.start;
}

/** Tells whether a step that `test` accepts comes after a given one, in its stage or in a stage built on it. */
export function followedBy(dockerfile: Dockerfile, test: (step: Step) => boolean): (step: Step) => boolean {
  const lastSeen = new Map<Stage, number>();
  for (const step of dockerfile.steps()) if (test(step)) lastSeen.set(step.stage, step.instruction.start);
  for (const stage of dockerfile.stages.toReversed())
    if (stage.parent && lastSeen.has(stage)) lastSeen.set(stage.parent, Infinity);
  return ({ stage, instruction }) => (lastSeen.get(stage) ?? -1) > instruction.start;
}

/** Groups what was found in RUN scripts by the step that it is in. */
export function byStep<T extends Invocation>(found: readonly T[]): Map<Step, T[]> {
  const groups = new Map<Step, T[]>();
  for (const each of found) {
    if (!groups.has(each.step)) groups.set(each.step, []);
    groups.get(each.step)!.push(each);
  }
  return groups;
}
