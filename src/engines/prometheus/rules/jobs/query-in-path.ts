import type { Problem, Rule } from "../../../../core/lint/rule.ts";
import { insert, replace } from "../../../../core/text/edits.ts";
import { quote } from "../../../../core/words.ts";
import { VMAGENT } from "../../dialects.ts";
import { jobWith } from "../../examples.ts";
import { spotIn } from "../../model/relabel.ts";
import type { Server } from "../../model/server.ts";
import { knownScalars, type ScalarValue } from "../../model/values.ts";
import { spot } from "../../schema/decode.ts";

function moveToParams({ node, key, owner, file }: ScalarValue): Problem["fix"] {
  const line = file.lineRange(file.lineAt(node.start));
  const indent = file.text.slice(line.start, key!.start);
  const isSimple =
    owner?.shape.name === "job" && !owner.node.flow && !owner.node.entries.has("params") && /^[ -]*$/.test(indent);
  const mark = node.text.indexOf("?");
  const params = new URLSearchParams(node.text.slice(mark));
  if (!isSimple || node.end > line.end || key!.start < line.start || params.size === 0) return undefined;
  const margin = `\n${" ".repeat(indent.length)}`;
  const entries = [...new Set(params.keys())].map((name) => {
    const values = params.getAll(name).map((text) => JSON.stringify(text));
    return `${margin}  ${/^[a-z]\w*$/i.test(name) ? name : JSON.stringify(name)}: [${values.join(", ")}]`;
  });
  const path = node.text.slice(0, mark);
  const edits = [
    replace(node, /^[\w./-]+$/.test(path) ? path : JSON.stringify(path)),
    insert(line.end, `${margin}params:${entries.join("")}`),
  ];
  return { description: "Move the query to `params`", safe: false, edits };
}

const MENDED = jobWith("metrics_path: /stats", "params:", '  format: ["prometheus"]');
const complaint = (path: string) =>
  `The \`?\` after ${quote(path.slice(0, path.indexOf("?")))} is sent as \`%3F\`, so the target gets no query.`;

export const queryInPath: Rule<Server> = {
  name: "prometheus/query-in-path",
  severity: "warning",
  summary: "A metrics path holds a query string.",
  reason: "Prometheus escapes the `?`, and the target answers 404 or ignores the parameters.",
  fix: "unsafe",
  examples: { bad: jobWith("metrics_path: /stats?format=prometheus"), good: MENDED, fixed: MENDED },
  check(server, report) {
    // vmagent splits the query off.
    if (server.dialect === VMAGENT) return;
    const asLabels = "Give each parameter a label of its own, `__param_NAME`.";
    for (const value of knownScalars(server)) {
      const key = value.role === "value" ? value.key?.text : undefined;
      const isSetting = key === "metrics_path" && value.owner?.shape.name === "job";
      if ((!isSetting && key !== "__metrics_path__") || !value.node.text.includes("?")) continue;
      const suggestion = isSetting ? "List the parameters under `params`." : asLabels;
      report({ ...spot(value, value.node), message: complaint(value.node.text), suggestion, fix: moveToParams(value) });
    }
    for (const rule of server.relabelRules) {
      if (rule.target !== "__metrics_path__" || !rule.replacement.includes("?")) continue;
      report({ ...spotIn(rule, "replacement"), message: complaint(rule.replacement), suggestion: asLabels });
    }
  },
};
