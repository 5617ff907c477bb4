import { isRootUser, type Step } from "../../model/types.ts";
import type { DockerfileRule } from "../../rule.ts";

export const rootUser: DockerfileRule = {
  name: "dockerfile/root-user",
  aliases: ["DL3002"],
  severity: "warning",
  summary: "The last USER is root. By default, only the final image is judged.",
  reason: "The process runs as root, often because a switch made for one step was never undone.",
  examples: {
    bad: "FROM node:22\nUSER root\nRUN corepack enable\n",
    good: "FROM node:22\nUSER root\nRUN corepack enable\nUSER node\n",
  },
  check({ steps, stages, final }, report) {
    const builtOn = new Set(stages.map(({ parent }) => parent));
    const ends = new Set(
      steps("USER")
        .map(({ stage }) => stage)
        .concat(stages)
        .filter((stage) => !builtOn.has(stage)),
    );
    const shipped = (final ?? [...ends][0])?.state.user;
    for (const user of new Set<Step | undefined>([...ends].map(({ state }) => state.user))) {
      if (!user || !isRootUser(user.words[0]!.value)) continue;
      report({
        at: user.instruction,
        strictOnly: user !== shipped,
        message: `${user === shipped ? "The final image" : "This stage"} ends as root.`,
        suggestion: "Switch to another USER after the steps that need root.",
      });
    }
  },
};
