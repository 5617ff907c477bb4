import type { Copy } from "../../dockerfile/model/copies.ts";
import { copyOf } from "../../dockerfile/model/copies.ts";
import { flagOf } from "../../dockerfile/syntax/tree.ts";
import type { Dockerfile, Expanded, Stage } from "../../dockerfile/model/types.ts";
import type { Build } from "./types.ts";

/** A build whose Dockerfile is in the repository, parses and is not rewritten first. */
export interface Image {
  build: Build;
  dockerfile: Dockerfile;
  /** The stage that it makes; absent when that is unknown or missing. */
  stage?: Stage;
}

export function imageOf(build: Build, dockerfile: Dockerfile): Image {
  const { target } = build;
  const stage = target === "unknown" ? undefined : target ? dockerfile.findStage(target.text) : dockerfile.final;
  return { build, dockerfile, stage };
}

/** Whether the build's arguments leave a word of the Dockerfile as its defaults make it. */
export function holdsIn({ args, hasUnseenArgs }: Build, { known, reads }: Expanded): boolean {
  return known && (reads.length === 0 || (args.length === 0 && !hasUnseenArgs));
}

/** The COPY and ADD steps that surely run, since builders skip the stages that the target does not need. */
export function copiesIn({ build, dockerfile, stage: target }: Image): Copy[] {
  const needed = new Set(target ? [target] : []);
  const need = (stage: Stage | undefined) =>
    stage && !build.namedContexts.includes(stage.name ?? "") && needed.add(stage);
  for (const { base, parent, steps } of needed) {
    if (base && holdsIn(build, base)) need(parent);
    for (const { instruction, mounts, deferred } of steps) {
      const names = deferred ? [] : [flagOf(instruction, "from")?.value, ...mounts.map(({ from }) => from)];
      for (const name of names) if (name) need(dockerfile.findStage(name));
    }
  }
  return dockerfile
    .steps("COPY", "ADD")
    .filter(({ stage, deferred }) => needed.has(stage) && !deferred)
    .map(copyOf);
}
