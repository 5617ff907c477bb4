import type { Problem, Rule } from "../../../../core/lint/rule.ts";
import { quote } from "../../../../core/words.ts";
import { valueAt } from "../../../../core/yaml/nodes.ts";
import { jobWith, rulesUnder, targets } from "../../examples.ts";
import { mayWrite } from "../../model/relabel.ts";
import type { Job, Server } from "../../model/server.ts";
import { keptTargets, PROBE_ADVICE } from "../../model/targets.ts";
import { spot } from "../../schema/decode.ts";
import { isLoopback } from "../../values/address.ts";

const PARAMETER = "__param_target";
const PROBE = ["metrics_path: /probe", "params:", "  module: [icmp]", ...targets("gateway.example.com")];

/** Other exporters serve `/probe` too, but only those with modules need a `target`. */
function needsTarget({ path, block }: Job): boolean {
  return (
    path === "/snmp" || path === "/ipmi" || (path === "/probe" && valueAt(block.node, "params", "module") !== undefined)
  );
}

function faultOf(job: Job): Omit<Problem, "at"> | undefined {
  const { rules } = job.relabelling;
  const kept = keptTargets(job.targets).filter(({ labels }) => !labels.get("__address__")?.includes("/"));
  const isUnset = !valueAt(job.block.node, "params", "target") && !rules.some((rule) => mayWrite(rule, PARAMETER));
  const isDiscovered = job.discovery.length > 0 && !job.discovery.some((key) => /^(?:file|http)_/.test(key));
  if (needsTarget(job) && (kept.some(({ labels }) => !labels.has(PARAMETER)) || (isDiscovered && isUnset))) {
    return {
      message: `Nothing sets ${quote(PARAMETER)}, so the exporter is not told what to probe.`,
      suggestion: PROBE_ADVICE,
    };
  }
  const isOwnSubject = ({ labels }: (typeof kept)[number]) => labels.get(PARAMETER) === labels.get("__address__");
  const direct = kept.filter(isOwnSubject).find(({ address }) => !isLoopback(address));
  if (!direct || !rules.some((rule) => rule.target === PARAMETER)) return undefined;
  if (direct.labels.get("__address__") !== direct.address) {
    const suggestion = "Set `__address__` last, after it is copied.";
    return { message: "`__address__` is replaced before it is copied, so the exporter probes itself.", suggestion };
  }
  const suggestion =
    "Add a last rule with `target_label: __address__` and the exporter's address as its `replacement`.";
  return {
    message: "Nothing points `__address__` at the exporter, so the request goes to the probed host itself.",
    suggestion,
  };
}

export const probeRelabelling: Rule<Server> = {
  name: "prometheus/probe-relabelling",
  severity: "warning",
  summary: "A job for the blackbox, SNMP or a like exporter lacks some of its relabelling.",
  reason: "The scrape must go to the exporter and name the target in a parameter. Otherwise every probe fails.",
  examples: {
    bad: jobWith(...PROBE),
    good: jobWith(
      ...PROBE,
      ...rulesUnder(
        "relabel_configs",
        ["source_labels: [__address__]", `target_label: ${PARAMETER}`],
        [`source_labels: [${PARAMETER}]`, "target_label: instance"],
        ["target_label: __address__", "replacement: blackbox:9115"],
      ),
    ),
  },
  check({ jobs }, report) {
    for (const job of jobs) {
      const { block } = job;
      const fault = job.relabelling.complete && faultOf(job);
      if (!fault) continue;
      // It spans the settings that make the job a probe, since what is wrong is absent.
      const keys = ["metrics_path", "params", "static_configs", "relabel_configs"];
      const pairs = block.node.pairs.filter(({ key }) => keys.includes(key.text));
      const last = pairs.at(-1)?.value;
      const range = last ? { start: pairs[0]!.key.start, end: (last.alias ?? last).end } : block.head;
      report({ ...spot(block, range), identity: fault.message, ...fault });
    }
  },
};
