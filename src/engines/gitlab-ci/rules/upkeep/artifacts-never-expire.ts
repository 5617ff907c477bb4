import { problemAt } from "../../config/faults.ts";
import { entryAt, get, textOf } from "../../config/values.ts";
import type { PipelineRule } from "../../rule.ts";

const JOB = "build:\n  script: make\n  artifacts:\n    paths: [out]\n";

export const artifactsNeverExpire: PipelineRule = {
  name: "gitlab-ci/artifacts-never-expire",
  severity: "info",
  summary: "A job's artifacts have no expiry of their own.",
  reason: "They fill the project's storage for as long as the server's default allows, which may be for ever.",
  examples: { bad: JOB, good: `${JOB}    expire_in: 1 week\n` },
  check({ jobs }, report) {
    for (const { name, config, partial } of jobs) {
      const artifacts = entryAt(config, "artifacts");
      const expiry = get(artifacts?.value, "expire_in");
      // What a release or a site is made of is meant to stay.
      if (!artifacts || name === "pages" || get(config, "pages") || get(config, "release")) continue;
      const suggestion = "Set `expire_in`, such as `1 week`.";
      if (expiry && textOf(expiry)?.toLowerCase() === "never")
        report(problemAt(expiry, "These artifacts never expire.", suggestion));
      else if (!expiry && !partial && get(artifacts.value, "paths")) {
        report(problemAt(artifacts.key, "These artifacts have no `expire_in`, so they may never expire.", suggestion));
      }
    }
  },
};
