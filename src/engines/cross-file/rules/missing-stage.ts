import { didYouMean } from "../../../core/nearest.ts";
import { quote } from "../../../core/words.ts";
import { DOCKERFILE, jobRunning } from "../examples.ts";
import type { CrossFileRule } from "../rule.ts";

export const missingStage: CrossFileRule = {
  name: "cross-file/missing-stage",
  severity: "error",
  summary: "A pipeline or a Compose file builds a stage that the Dockerfile does not have.",
  reason: "The build fails at once. It is a warning where a variable or a step that we cannot see comes first.",
  examples: {
    path: ".gitlab-ci.yml",
    files: { Dockerfile: DOCKERFILE, "server.js": "" },
    bad: jobRunning("docker build --target runtime -t shop ."),
    good: jobRunning("docker build --target release -t shop ."),
  },
  check(repository, report) {
    for (const { build, dockerfile, stage } of repository.images()) {
      const { target, scope, isCertain, namedContexts } = build;
      if (stage || !target || target === "unknown" || namedContexts.includes(target.text)) continue;
      const names = dockerfile.stages.flatMap(({ name }) => name ?? []);
      const { file } = dockerfile;
      report({
        file: target.file,
        at: target.at,
        scope,
        identity: target.text,
        severity: isCertain ? "error" : "warning",
        message: `${quote(file.path)} has no stage ${quote(target.text)}.`,
        suggestion:
          didYouMean(target.text, names) || `Name a stage with ${quote(`AS ${target.text}`)}, or build with no target.`,
        related: [{ file, at: dockerfile.final!.from!, message: "Its last stage begins here." }],
      });
    }
  },
};
