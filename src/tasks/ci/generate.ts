import { posix, resolve } from "node:path";
import { UserError } from "../../core/errors.ts";
import { failingGates, worstStatus } from "../../core/gate.ts";
import { escapeMarkdown, fence } from "../../core/text/markdown.ts";
import { count, quote } from "../../core/words.ts";
import type { Annotation, Conclusion } from "../../hosts/host.ts";
import { cutMarkdown } from "../../report/budget.ts";
import { draftSummary } from "../../report/draft-summary.ts";
import { renderDraft } from "../../report/draft/index.ts";
import { draftAsJson } from "../../report/draft/json.ts";
import { reviewAsText } from "../../report/gates-text.ts";
import { gateCases, toJunit } from "../../report/junit.ts";
import { sentence } from "../../report/markdown-parts.ts";
import { painter } from "../../report/terminal.ts";
import { readSpec } from "../files.ts";
import { generate, loadGenerator } from "../generate/index.ts";
import { deliverListed } from "../generate/listed.ts";
import { deliver, formatNamedBy, outputsOf, refuseBothModes, standingOf } from "../generate/write.ts";
import type { Delivery } from "../generate/write.ts";
import { gateAnnotations } from "./annotations.ts";
import { confined, keepFile, keyOf, type CiContext, type CiTask } from "./context.ts";

const FORCE = "force: true";
const KEPT_FOLDER = "shipgate-generated";

const asLog = (deliveries: readonly Delivery[]) => deliveries.map(({ diff, message }) => diff + message);

function asMarkdown(deliveries: readonly Delivery[], maxBytes: number): string {
  const blocks = deliveries.flatMap(({ message, diff }) => [sentence(message), ...(diff ? [fence(diff, "diff")] : [])]);
  return cutMarkdown(blocks.join("\n\n"), maxBytes, "_Cut for size. The log has the whole text._");
}

const asAnnotations = (deliveries: readonly Delivery[]): Annotation[] =>
  deliveries
    .filter(({ failed }) => failed)
    .map(({ message }) => ({ severity: "error", title: "Generated file", message }));

async function forListedFiles(context: CiContext): Promise<Conclusion> {
  const { job, inputs, workspace } = context;
  const stray = (["spec", "output"] as const).find((key) => inputs[key] !== undefined);
  if (stray) throw new UserError(`${quote(stray)} needs the input \`generator\`.`);
  const mode = { force: inputs.force, check: !inputs.force };
  const deliveries = await deliverListed(await workspace.settings(), workspace.tree, mode, "shipgate generate --force");
  job.log(asLog(deliveries).join("\n"));
  const annotations = asAnnotations(deliveries);
  const passed = annotations.length === 0;
  const headline = passed
    ? `${count(deliveries.length, "generated file is", "generated files are")} up to date`
    : `${count(annotations.length, "generated file is", "generated files are")} not up to date`;
  return {
    passed,
    headline,
    annotations,
    key: keyOf(context),
    summary: (maxBytes) =>
      `### ${passed ? "✅" : "❌"} ${escapeMarkdown(headline)}\n\n${asMarkdown(deliveries, maxBytes / 2)}\n`,
    outputs: { status: passed ? "passed" : "failed", readiness: passed ? "ready" : "blocker" },
  };
}

async function forGenerator(context: CiContext, name: string): Promise<Conclusion> {
  const { job, inputs, workspace } = context;
  const { output } = inputs;
  const { cwd } = workspace;
  if (output === undefined && (inputs.check || inputs.force))
    throw new UserError(`\`${inputs.check ? "check" : "force"}\` is about a file. Name it in the input \`output\`.`);
  const format = formatNamedBy(output);
  const draft = generate({
    generator: await loadGenerator(name),
    folder: cwd,
    spec: inputs.spec === undefined ? undefined : await readSpec(confined(job, cwd, inputs.spec)),
    output: format === "text" ? output && resolve(cwd, output) : undefined,
  });
  const readiness = worstStatus(draft.gates);
  const isBlocked = readiness === "blocker";
  const content = await renderDraft(draft, format);
  const filesAt = (path: string) => outputsOf(path, content, format === "text" ? draft.companions : []);
  const files = output === undefined || isBlocked ? [] : filesAt(output);
  for (const file of files) confined(job, cwd, file.name);
  const deliveries = deliver(
    files.map((file) => standingOf(file, cwd)),
    cwd,
    inputs,
    FORCE,
  );
  // The job keeps a copy, so that a file which drifted can be downloaded as it should be.
  const copies = isBlocked
    ? []
    : filesAt(`${KEPT_FOLDER}/${posix.basename(output ?? draft.fileName ?? `${name}.txt`)}`);
  const [copy] = copies.map((file) => keepFile(job, file.name, file.content));

  const threshold =
    inputs["fail-on-readiness"] ?? (await workspace.settings()).values["fail-on-readiness"] ?? "blocker";
  if (job.standardReports.length > 0)
    keepFile(job, "shipgate-junit.xml", toJunit({ Readiness: gateCases(draft.gates, threshold) }));
  const isDelivered = !(isBlocked && output !== undefined) && deliveries.every(({ failed }) => !failed);
  const passed = isDelivered && failingGates(draft.gates, threshold).length === 0;
  job.log([draft.text, ...reviewAsText(draft, painter(false)), ...asLog(deliveries)].join("\n"));
  return {
    passed,
    headline: deliveries.find(({ failed }) => failed)?.message ?? draft.summary,
    annotations: [...asAnnotations(deliveries), ...gateAnnotations(draft.gates, threshold)],
    key: keyOf(context),
    summary(maxBytes) {
      const lead = isBlocked ? "Nothing was written, because of the blockers." : asMarkdown(deliveries, maxBytes / 4);
      return draftSummary(draft, { passed, lead, maxBytes: maxBytes * 0.75 });
    },
    outputs: {
      status: passed ? "passed" : "failed",
      readiness,
      "report-file": keepFile(job, "shipgate-report.json", draftAsJson(draft)),
      "generated-file": copy,
    },
  };
}

/** Runs one generator, or with none named, checks or writes the files that the settings list. */
export const generateTask: CiTask = async (context) => {
  const { generator } = context.inputs;
  refuseBothModes(context.inputs);
  return generator === undefined ? forListedFiles(context) : forGenerator(context, generator);
};
