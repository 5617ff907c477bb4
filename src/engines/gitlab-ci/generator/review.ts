import type { Gate } from "../../../core/gate.ts";
import type { Table } from "../../../core/generate/draft.ts";
import type { Finding } from "../../../core/lint/finding.ts";
import { get, shortOrLong, textOf } from "../config/values.ts";
import { graphOf, jobsOf, marksOf } from "../graph/model.ts";
import { linesOf } from "../model/scripts.ts";
import type { Pipeline } from "../model/types.ts";

/** The validator's errors block the draft, and its warnings ask for a review. */
export function gatesFor(findings: readonly Finding[], unread: readonly string[]): Gate[] {
  const gates = findings
    .filter(({ severity }) => severity !== "info")
    .map(({ rule, severity, message, suggestion = "", path, line }): Gate => ({
      id: rule.slice(rule.indexOf("/") + 1),
      status: severity === "error" ? "blocker" : "review",
      evidence: `${message} (${path}, line ${line})`,
      action: suggestion,
    }));
  if (gates.some(({ status }) => status === "blocker")) return gates;
  const validation: Gate =
    unread.length > 0
      ? {
          id: "validation",
          status: "review",
          evidence: "No error was found, but some includes cannot be read offline.",
          action: "Check what they supply in GitLab's pipeline editor.",
        }
      : {
          id: "validation",
          status: "ready",
          evidence: "The validator finds no error in the pipeline.",
          action: "Run it on a branch before you merge it.",
        };
  return [validation, ...gates];
}

export function ledgerOf(pipeline: Pipeline): Table {
  const rows = jobsOf(graphOf(pipeline)).map((node) => {
    const job = pipeline.byName.get(node.name)!;
    return {
      job: node.name,
      stage: node.stage,
      image: textOf(shortOrLong(get(job.config, "image"), "name")) ?? "",
      commands: linesOf(job).length,
      needs: node.needs?.map(({ name }) => name).join(", ") ?? "",
      notes: marksOf(node).join(", "),
    };
  });
  const columns = ["Job", "Stage", "Image", "Commands", "Needs", "Notes"].map((title) => ({
    key: title.toLowerCase(),
    title,
  }));
  return { title: "Jobs", columns, rows };
}
