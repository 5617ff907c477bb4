import type { Problem, Rule } from "../../../../core/lint/rule.ts";
import { quote } from "../../../../core/words.ts";
import { VMAGENT } from "../../dialects.ts";
import { jobWith, targets } from "../../examples.ts";
import type { Job, Server } from "../../model/server.ts";
import { keptTargets, PROBE_ADVICE, type Relabelled, type Target } from "../../model/targets.ts";

import { release } from "../../version.ts";

function slashAdvice(address: string, { block, path }: Job): string {
  if (path === "/probe") return PROBE_ADVICE;
  const host = /^(?:\w+:\/\/)?(?:[^/@]*@)?([^/]+)/.exec(address)?.[1] ?? "host:port";
  const pathKey = block.shape.name === "job" ? "metrics_path" : "path_prefix";
  return `Write ${quote(host)}, and put the rest in \`scheme\` and ${quote(pathKey)}.`;
}

function faultOf(target: Target & Relabelled, job: Job, server: Server): Omit<Problem, "at"> | undefined {
  const address = target.labels.get("__address__") ?? "";
  const isRewritten = address !== target.address;
  const subject = isRewritten ? `After relabelling, the target ${quote(address)}` : `The target ${quote(address)}`;
  if (address.includes("/")) {
    return { message: `${subject} has a \`/\`, so it is not \`host[:port]\`.`, suggestion: slashAdvice(address, job) };
  }
  if (address === "" && job.block.shape.name === "job") {
    if (!isRewritten) return { message: "This target is empty.", suggestion: "Write `host:port`, or remove it." };
    const suggestion = "Check the rule's `source_labels` and `replacement`: an empty result deletes the label.";
    return { message: "Relabelling leaves targets of this job with no `__address__`.", suggestion };
  }
  const scheme = target.labels.get("__scheme__") ?? "http";
  const getsDefaultPort =
    server.version < release("3.0") && job.block.shape.name === "job" && /^[^:]*$|\]$/.test(address);
  if (getsDefaultPort && !/^https?$/.test(scheme)) {
    return {
      message: `${subject} has no port, and the scheme ${quote(scheme)} has no default one.`,
      suggestion: "Use `http` or `https`.",
    };
  }
  return undefined;
}

export const invalidTarget: Rule<Server> = {
  name: "prometheus/invalid-target",
  severity: "error",
  summary: "A target is empty or is a URL, once the job's relabel rules have run on it.",
  reason: "Prometheus refuses the file when the job has no relabelling, and otherwise drops the target.",
  examples: { bad: jobWith(...targets("http://app:9100/metrics")), good: jobWith(...targets("app:9100")) },
  check(server, report) {
    // vmagent takes URLs.
    if (server.dialect === VMAGENT) return;
    for (const job of [...server.jobs, ...server.alertmanagers]) {
      for (const target of keptTargets(job.targets)) {
        const fault = faultOf(target, job, server);
        const isRewritten = (target.labels.get("__address__") ?? "") !== target.address;
        if (fault) report({ ...(isRewritten ? target.origins.get("__address__")! : target.where), ...fault });
      }
    }
  },
};
