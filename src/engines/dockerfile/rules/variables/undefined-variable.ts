import type { Problem } from "../../../../core/lint/rule.ts";
import { nearest } from "../../../../core/nearest.ts";
import { quote } from "../../../../core/words.ts";
import { isBareSystem, mayHaveOwnUser, runsAsNonRoot } from "../../model/known-images.ts";
import type { Expanded, Step } from "../../model/types.ts";
import type { DockerfileRule } from "../../rule.ts";

const MAX_CANDIDATES = 100;

function faultOf(name: string, word: Expanded, { stage, instruction }: Step): Omit<Problem, "at"> | undefined {
  const { variables, image, fromScratch } = stage;
  const subject = quote(name);
  const setHere = variables.get(name, instruction.end)?.pair;
  if (instruction.keyword === "ENV" && setHere && setHere.end <= word.at.start) {
    return {
      aliases: ["DL3044", "UndefinedVar"],
      message: `${subject} is set by this same ENV, so here it still has the value from before.`,
      suggestion: "Set it in an ENV of its own, above this one.",
    };
  }
  // Adding to a search path that may not exist yet is usual, and harmless.
  const isAppended = setHere?.value === word.at;
  const isCertain = fromScratch || stage.index < 0 || (image !== undefined && isBareSystem(image));
  const common = { aliases: ["UndefinedVar"] };
  const later = variables.get(name);
  if (later && !isAppended && (isCertain || later.kind === "ARG")) {
    return {
      ...common,
      message: `${subject} is not declared until later, so it is empty here.`,
      suggestion: `Move its ${later.kind} above this line.`,
    };
  }
  const isNear = (other: string) => other !== name && other.replace(/\d/g, "") !== name.replace(/\d/g, "");
  const declared = variables.declared.slice(0, MAX_CANDIDATES).filter(({ from }) => from <= word.at.start);
  const meant = isAppended ? undefined : nearest(name, declared.map((variable) => variable.name).filter(isNear));
  // Of another image's variables we know nothing, but HOME is set only when a container starts.
  const isHome = name === "HOME" && !(image && runsAsNonRoot(image));
  if (!isCertain && !isHome && !(meant && Math.abs(meant.length - name.length) <= 1 && name.length > 4))
    return undefined;
  return {
    ...common,
    strictOnly: isAppended,
    ...(isHome && !isCertain && (!image || mayHaveOwnUser(image)) && { severity: "info" }),
    message: `No ARG or ENV declares ${subject}, so it is empty here${isCertain ? "" : " unless the base image sets it"}.`,
    suggestion: meant
      ? `Did you mean ${quote(meant)}?`
      : "Declare it with ARG or ENV first. What a RUN or the shell sets does not count.",
  };
}

export const undefinedVariable: DockerfileRule = {
  name: "dockerfile/undefined-variable",
  aliases: ["UndefinedVar", "DL3044"],
  severity: "warning",
  summary: "An instruction reads a variable that is not set at that point.",
  reason: "It expands to nothing, and the build goes on with the wrong path or value.",
  examples: {
    bad: "FROM alpine:3.21\nENV ROOT=/srv DATA=$ROOT/data\n",
    good: "FROM alpine:3.21\nENV ROOT=/srv\nENV DATA=$ROOT/data\n",
  },
  check({ steps, globals }, report) {
    for (const step of steps()) {
      for (const word of step.deferred ? [] : step.words) {
        const missing = word.reads.filter(({ name, declared, hasFallback }) => {
          return !declared && !hasFallback && /^[a-z_]/i.test(name) && (step.stage.index < 0 || !globals.get(name));
        });
        for (const name of new Set(missing.slice(0, 10).map((read) => read.name))) {
          const fault = word.error ? undefined : faultOf(name, word, step);
          if (fault) report({ at: word.at, identity: name, ...fault });
        }
      }
    }
  },
};
