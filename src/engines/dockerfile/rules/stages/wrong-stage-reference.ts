import type { Problem } from "../../../../core/lint/rule.ts";
import { didYouMean, nearest } from "../../../../core/nearest.ts";
import { quote } from "../../../../core/words.ts";
import { isForBuildah } from "../../model/buildah.ts";
import type { Dockerfile, Stage } from "../../model/types.ts";
import type { DockerfileRule } from "../../rule.ts";
import { flagOf } from "../../syntax/tree.ts";

const USUAL_STAGE_NAME = /^(?:build|builder|base|deps|dependencies|compile)(?:[-_](?:stage|env|image))?$/i;

function faultOf(dockerfile: Dockerfile, stage: Stage, from: string, copies: boolean): Omit<Problem, "at"> | undefined {
  const { findStage, stages } = dockerfile;
  if (/\$[\w{]/.test(from)) {
    if (isForBuildah(dockerfile)) return undefined;
    const suggestion = "Add a stage such as `FROM ${IMAGE} AS source`, and name that stage here.";
    return { aliases: [], message: `Docker does not expand the variable in ${quote(from)}.`, suggestion };
  }
  const source = findStage(from);
  if (source === stage) {
    return {
      aliases: copies ? ["DL3023"] : [],
      message: `${quote(from)} is this very stage.`,
      suggestion: "Name an earlier stage.",
    };
  }
  const aliases = copies ? ["DL3022"] : [];
  if (source) {
    if (source.index < stage.index) return undefined;
    return {
      aliases,
      message: `The stage ${quote(from)} is defined after this one.`,
      suggestion: "Move it above this stage.",
    };
  }
  if (/^\d+$/.test(from)) {
    return copies
      ? {
          aliases,
          message: `There is no stage number ${from}.`,
          suggestion: "Stages count from 0; better, name them with `AS`.",
        }
      : undefined;
  }
  if (/[:/@]/.test(from)) return undefined;
  const names = stages.slice(0, Math.min(stage.index, 100)).flatMap(({ name }) => name ?? []);
  const isSlip = nearest(from, names) !== undefined || USUAL_STAGE_NAME.test(from);
  return {
    aliases,
    severity: isSlip ? "warning" : "info",
    message: `No stage is called ${quote(from)}, so Docker pulls an image of that name unless a build context has it.`,
    suggestion: (isSlip && didYouMean(from, names)) || "Name an earlier stage, or give the image a tag.",
  };
}

export const wrongStageReference: DockerfileRule = {
  name: "dockerfile/wrong-stage-reference",
  aliases: ["DL3022", "DL3023"],
  severity: "error",
  summary: "`--from` names its own stage, a later one, a variable or no stage at all.",
  reason: "The build stops, or pulls an image that happens to have that name.",
  examples: {
    bad: "FROM alpine:3.21 AS app\nCOPY --from=app /out /app\n",
    good: "FROM golang:1.24 AS build\nFROM alpine:3.21\nCOPY --from=build /out /app\n",
  },
  check(dockerfile, report) {
    for (const { instruction, stage, mounts, deferred } of dockerfile.steps("COPY", "RUN")) {
      const copied = instruction.keyword === "COPY" ? flagOf(instruction, "from") : undefined;
      for (const { flag, from } of copied ? [{ flag: copied, from: copied.value }] : mounts) {
        const fault = from && !deferred ? faultOf(dockerfile, stage, from, copied !== undefined) : undefined;
        if (fault) report({ at: flag, ...fault });
      }
    }
  },
};
