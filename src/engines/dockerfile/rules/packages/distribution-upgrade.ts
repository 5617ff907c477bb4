import { headOf, packageCalls } from "../../model/packages.ts";
import type { DockerfileRule } from "../../rule.ts";

export const distributionUpgrade: DockerfileRule = {
  name: "dockerfile/distribution-upgrade",
  aliases: ["DL3035"],
  severity: "warning",
  preset: "strict",
  summary: "A RUN calls `zypper dist-upgrade`.",
  reason: "It can replace or remove any package, so the image no longer matches its base's tag.",
  examples: {
    bad: "FROM opensuse/leap:15.6\nRUN zypper -n dup\n",
    good: "FROM opensuse/leap:15.6\nRUN zypper -n patch\n",
  },
  check(dockerfile, report) {
    for (const call of packageCalls(dockerfile, "zypper")) {
      if (call.action !== "dist-upgrade" && call.action !== "dup") continue;
      report({
        at: headOf(call),
        message: "This upgrades the whole distribution.",
        suggestion: "Start from a newer base image instead.",
      });
    }
  },
};
