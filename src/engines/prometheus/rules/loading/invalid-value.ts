import type { Problem, Rule } from "../../../../core/lint/rule.ts";
import { didYouMean } from "../../../../core/nearest.ts";
import { replace } from "../../../../core/text/edits.ts";
import { listOf, quote } from "../../../../core/words.ts";
import { VMAGENT } from "../../dialects.ts";
import { jobWith } from "../../examples.ts";
import type { Server } from "../../model/server.ts";
import { hasType, knownScalars, subjectOf, VARIABLE, VARIABLE_ADVICE, type ScalarValue } from "../../model/values.ts";
import { spot } from "../../schema/decode.ts";
import { failedCheck } from "../../schema/scalar-faults.ts";
import { isValidated } from "../../schema/settings.ts";
import type { ScalarName, Type } from "../../schema/types.ts";
import { existsIn, VERSION_ADVICE, whyAbsent } from "../../version.ts";

type Fault = Omit<Problem, "at"> | undefined;

const rewrite = ({ node }: ScalarValue, text: string) => ({
  description: `Write ${quote(text)}`,
  safe: true,
  edits: [replace(node, text)],
});

function choiceFault(value: ScalarValue, { choices, anyCase }: Type & { kind: "choice" }, server: Server): Fault {
  const { text } = value.node;
  const similar = choices.find((choice) => choice.text.toLowerCase() === text.toLowerCase());
  const exact = anyCase || similar?.text === text ? similar : undefined;
  if ((text === "" && value.role === "value") || (exact && existsIn(exact, server.version))) return undefined;
  const allowed = choices.filter((choice) => existsIn(choice, server.version)).map((choice) => choice.text);
  const why = exact ? whyAbsent(exact, server.version) : "is not one of its choices";
  return {
    message: `${subjectOf(value)} is ${quote(text)}, which ${why}.`,
    severity: server.dialect === VMAGENT ? "warning" : undefined,
    suggestion: exact
      ? `Use ${listOf(allowed.map(quote), "or")}, or ${VERSION_ADVICE}`
      : didYouMean(text, allowed) || "Use one that its manual lists.",
    fix: similar && !exact ? rewrite(value, similar.text) : undefined,
  };
}

function scalarFault(value: ScalarValue, name: ScalarName, server: Server): Fault {
  const { node } = value;
  const check = failedCheck(name, node, server.legacy);
  if (!check || (server.dialect === VMAGENT && name !== "bool")) return undefined;
  // Quotes, letter case and spaces are all that is wrong when the value passes without them.
  const tidy =
    name === "bool" ? node.text.toLowerCase() : node.text.replaceAll(" ", "").toUpperCase().replace("IB", "iB");
  const isTidyable = /^(?:bool|u?int|float|percent|size|quota)$/.test(name);
  const passes = isTidyable && !failedCheck(name, { ...node, style: "plain", text: tidy }, server.legacy);
  const shown = passes && node.style !== "plain" ? `the string ${quote(node.text)}` : quote(node.text);
  return {
    message: `${subjectOf(value)} is ${shown}, which is not ${check.wanted}.`,
    suggestion: VARIABLE.test(node.text) ? VARIABLE_ADVICE : check.advice,
    fix: passes ? rewrite(value, tidy) : undefined,
  };
}

export const invalidValue: Rule<Server> = {
  name: "prometheus/invalid-value",
  severity: "error",
  summary: "A boolean, number, size, choice, URL, path, header or label name is not one that its key takes.",
  reason: "Prometheus refuses the file.",
  fix: "safe",
  examples: {
    bad: jobWith('sample_limit: "5000"'),
    good: jobWith("sample_limit: 5000"),
    fixed: jobWith("sample_limit: 5000"),
  },
  check(server, report) {
    for (const value of knownScalars(server)) {
      if (hasType(value, "authType") && !isValidated(value.owner!, server.version)) continue;
      const { type } = value;
      const fault =
        type.kind === "choice"
          ? choiceFault(value, type, server)
          : type.kind === "scalar" && scalarFault(value, type.name, server);
      if (fault) report({ ...spot(value, value.node), ...fault });
    }
    for (const value of server.values) {
      if (value.key?.text !== "scrape_protocols" || value.node.kind !== "seq" || value.node.items.length > 0) continue;
      if (value.type.kind !== "list" || value.type.item.kind !== "choice") continue;
      const suggestion = "Name a protocol, or remove the key to get the default ones.";
      report({ ...spot(value, value.node), message: "`scrape_protocols` cannot be an empty list.", suggestion });
    }
  },
};
