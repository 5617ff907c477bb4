import { quote } from "../../../../core/words.ts";
import { problemAt } from "../../config/faults.ts";
import { findCycles } from "../../model/cycles.ts";
import { needsOf, type Need } from "../../model/needs.ts";
import type { PipelineRule } from "../../rule.ts";

const MAX_SHOWN = 8;

export const needsCycle: PipelineRule = {
  name: "gitlab-ci/needs-cycle",
  severity: "error",
  summary: "Jobs need each other in a ring, or a job needs itself.",
  reason: "None of them could ever start, so GitLab refuses the pipeline.",
  examples: {
    bad: "lint:\n  needs: [test]\n  script: make lint\ntest:\n  needs: [lint]\n  script: make test\n",
    good: "lint:\n  script: make lint\ntest:\n  needs: [lint]\n  script: make test\n",
  },
  check(pipeline, report) {
    const needs = new Map<string, { list: Need[]; names: string[] }>();
    for (const job of pipeline.jobs) {
      const lists = needsOf(job, pipeline).map((list) => ({ list, names: list.flatMap(({ names }) => names) }));
      for (const [index, { name }] of job.instances.entries()) needs.set(name, lists[index] ?? lists[0]!);
    }
    for (const cycle of findCycles(needs.keys(), (name) => needs.get(name)?.names ?? [])) {
      const { written } = needs.get(cycle[0]!)!.list.find(({ names }) => names.includes(cycle[1] ?? cycle[0]!))!;
      const jobs = [...new Set(cycle.map((name) => pipeline.byName.get(name)!.name))].map(quote);
      const ring = [...jobs.slice(0, MAX_SHOWN), ...(jobs.length > MAX_SHOWN ? ["…"] : []), jobs[0]].join(" → ");
      const message =
        jobs.length === 1
          ? `${jobs[0]} needs itself, which is a cycle.`
          : `These jobs need each other in a cycle: ${ring}.`;
      report(problemAt(written, message, "Remove one of these needs."));
    }
  },
};
