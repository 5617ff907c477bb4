import { quote } from "../../../../core/words.ts";
import { problemAt } from "../../config/faults.ts";
import { get, shortOrLong, stringsOf, textOf, type Value } from "../../config/values.ts";
import { missingJob } from "../../model/links.ts";
import type { Job } from "../../model/types.ts";
import type { PipelineRule } from "../../rule.ts";

const REVIEW =
  "review:\n  script: ./up.sh\n  environment: { name: review, on_stop: stop }\nstop:\n  script: ./down.sh\n  when: manual\n";

function whyNot(stopper: Job, environment: Value | undefined): string | undefined {
  const own = get(stopper.config, "environment");
  if (!own) return stopper.partial ? undefined : "has no `environment`";
  const [name, wanted] = [textOf(shortOrLong(own, "name")), textOf(get(environment, "name"))];
  if (name !== undefined && wanted !== undefined && name !== wanted)
    return `is for the environment ${quote(name)}, not ${quote(wanted)}`;
  const action = get(own, "action");
  const stops = action ? (textOf(action) ?? "stop") === "stop" : stopper.partial || own.kind === "unknown";
  return stops ? undefined : "lacks `action: stop`";
}

export const invalidOnStop: PipelineRule = {
  name: "gitlab-ci/invalid-on-stop",
  severity: "error",
  summary: "`on_stop` names a job that does not stop the same environment.",
  reason: "GitLab refuses the pipeline.",
  examples: {
    bad: `${REVIEW}  environment: review\n`,
    good: `${REVIEW}  environment: { name: review, action: stop }\n`,
  },
  check(pipeline, report) {
    for (const job of pipeline.jobs) {
      const environment = get(job.config, "environment");
      for (const written of stringsOf(get(environment, "on_stop"))) {
        const stopper = pipeline.byName.get(written.text);
        const why = stopper && whyNot(stopper, environment);
        const missing = stopper ? undefined : missingJob("on_stop", written, written.text, pipeline);
        if (missing) report(missing);
        if (why)
          report(
            problemAt(
              written,
              `The \`on_stop\` job ${quote(written.text)} ${why}.`,
              "Give that job an `environment` with the same `name` and `action: stop`.",
            ),
          );
      }
    }
  },
};
