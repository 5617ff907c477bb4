import { headOf, packageCalls } from "../../model/packages.ts";
import { byStep, followedBy } from "../../model/traces.ts";
import type { DockerfileRule } from "../../rule.ts";

export const staleAptLists: DockerfileRule = {
  name: "dockerfile/stale-apt-lists",
  severity: "warning",
  summary: "`apt-get update` is in one RUN and the install in a later one.",
  reason:
    "The update is cached. When the list of packages changes, apt works from old lists and fails on files that are gone.",
  examples: {
    bad: "FROM debian:12\nRUN apt-get update\nRUN apt-get install -y git\n",
    good: "FROM debian:12\nRUN apt-get update && apt-get install -y git\n",
  },
  check(dockerfile, report) {
    const steps = byStep(
      packageCalls(dockerfile, "apt").filter(({ action }) => action === "update" || action === "install"),
    );
    const isReliedOn = followedBy(dockerfile, (step) => steps.get(step)?.[0]?.action === "install");
    for (const [step, calls] of steps) {
      if (calls.some(({ action }) => action === "install") || !isReliedOn(step)) continue;
      report({
        at: headOf(calls[0]!),
        message: "This update is cached apart from the install that needs it, so its lists go stale.",
        suggestion: "Run `apt-get update && apt-get install …` in one RUN.",
      });
    }
  },
};
