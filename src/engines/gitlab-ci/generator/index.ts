import { worstStatus } from "../../../core/gate.ts";
import { defineGenerator } from "../../../core/generate/generator.ts";
import type { Options, Values } from "../../../core/generate/options.ts";
import { lintFile } from "../../../core/lint/lint-file.ts";
import { overlay, type RepoView } from "../../../core/repo-view.ts";
import { SourceFile } from "../../../core/text/source-file.ts";
import { count, quote } from "../../../core/words.ts";
import { isDataMap, type Data, type DataMap } from "../../../core/yaml/data.ts";
import { gitlabCiLinter } from "../linter.ts";
import { DEFAULT_STAGES, isEdgeStage } from "../model/build.ts";
import { PIPELINE_FILE } from "../model/owner.ts";
import { readProject } from "../model/project.ts";
import { buildJobs, jobList, normalise, type Notes } from "./jobs.ts";
import { gatesFor, ledgerOf } from "./review.ts";
import { sampleFor, SAMPLES, type Sample, type SampleName } from "./samples.ts";
import { asList, namesOf, variablesOf } from "./values.ts";
import { writePipeline } from "./write.ts";

const DEFAULT_IMAGE = "alpine:3.22";
const STATES = { ready: "ready", review: "needs review", blocker: "blocked" };

const OPTIONS = {
  sample: {
    type: "choice",
    choices: ["node", "python", "container"],
    help: "Start from a sample pipeline. With no jobs, the project's files choose one.",
  },
  image: {
    type: "string",
    help: `The image of jobs that name none. The default is the sample's, or ${DEFAULT_IMAGE}.`,
  },
  stages: { type: "list", help: "The stages, in order. The default is build, test and deploy." },
  variables: { type: "data", help: "Variables for every job: a mapping, or NAME=value lines." },
  include: { type: "data", help: "Files, templates and components to include, in GitLab's own form." },
  default: { type: "data", help: "Keywords for every job, such as cache or tags." },
  workflow: { type: "data", help: "When a pipeline starts, in GitLab's own form." },
  jobs: {
    type: "data",
    help: "A list of jobs, each with a name and any job keywords. `docker-in-docker: true` sets one up for Docker.",
  },
} as const satisfies Options;

type Given = Values<typeof OPTIONS>;

function chooseSample({ sample, jobs, include }: Given, view: RepoView, { warnings }: Notes): SampleName | undefined {
  if (sample || jobs !== undefined || include !== undefined) return sample;
  const [path, name] = sampleFor(view) ?? [];
  if (name) warnings.push(`No jobs were given, so this is the ${quote(name)} sample, chosen for ${quote(path!)}.`);
  return name;
}

/** A mapping is laid over the sample's; anything else is kept for the validator to refuse. */
const over = (sample: DataMap | undefined, given: Data | undefined) =>
  isDataMap(given) ? { ...sample, ...given } : (given ?? sample);

/** A job with the name of one of the sample's changes that job. */
function withSample(samples: readonly DataMap[], given: readonly Data[]): Data[] {
  const changes = samples.map(({ name }) => given.find((job) => isDataMap(job) && job.name === name));
  return [...samples.map((job, index) => over(job, changes[index])!), ...given.filter((job) => !changes.includes(job))];
}

function compose(values: Given, sample: Sample | undefined, notes: Notes) {
  const listed = [
    ...new Set(
      values.stages
        .flatMap((line) => line.split(","))
        .map((stage) => stage.trim())
        .filter(Boolean),
    ),
  ];
  const stages = listed.length > 0 ? listed : (sample?.stages ?? DEFAULT_STAGES);
  const defaults = over(sample?.default, isDataMap(values.default) ? normalise(values.default) : values.default);
  const image =
    values.image?.trim() || (isDataMap(defaults) && defaults.image ? undefined : (sample?.image ?? DEFAULT_IMAGE));
  const variables = over(sample?.variables, values.variables === undefined ? undefined : variablesOf(values.variables));
  const include = isDataMap(values.include) ? [values.include] : asList(namesOf(values.include ?? null));
  const jobs = buildJobs(
    withSample(sample?.jobs ?? [], jobList(values.jobs)),
    stages.find((stage) => !isEdgeStage(stage)) ?? stages[0]!,
    notes,
  );
  const globals = Object.entries({ image, include, workflow: values.workflow, default: defaults, variables, stages });
  const isSet = (entry: [string, Data | undefined]): entry is [string, Data] =>
    entry[1] !== undefined && (typeof entry[1] !== "object" || Object.keys(entry[1] ?? {}).length > 0);
  return { text: writePipeline([...globals.filter(isSet), ...jobs]), image, stages, jobs: [...jobs.keys()] };
}

export const gitlabCiGenerator = defineGenerator(OPTIONS, (values, { view, blockers }) => {
  const notes: Notes = { blockers, warnings: [] };
  const sample = chooseSample(values, view, notes);
  const { text, ...parameters } = compose(values, sample && SAMPLES[sample], notes);
  const file = new SourceFile(PIPELINE_FILE, text);
  const findings = lintFile(gitlabCiLinter, file, { view });
  const { pipeline } = readProject(file, overlay(view, [file])).pipelines[0]!;
  const gates = [...notes.blockers, ...gatesFor(findings, pipeline.unread)];
  if (parameters.jobs.length === 0) {
    for (const gate of gates)
      if (gate.id === "invalid-job")
        gate.action = "List some under `jobs`, or choose a `sample`: node, python or container.";
  }
  const ledger = ledgerOf(pipeline);
  const stats = {
    jobs: ledger.rows.length,
    stages: new Set(ledger.rows.map(({ stage }) => stage)).size,
    lines: file.lineCount,
  };
  const hints = findings.filter(({ severity, path }) => severity === "info" && path === file.path);
  return {
    title: "GitLab pipeline",
    parameters: { sample: sample ?? null, ...parameters },
    summary: `Pipeline ${STATES[worstStatus(gates)]}: ${count(stats.jobs, "job")} in ${count(stats.stages, "stage")}`,
    text,
    language: "yaml",
    fileName: PIPELINE_FILE,
    companions: [],
    ledger,
    gates,
    warnings: [
      ...notes.warnings,
      ...hints.map(({ line, message, suggestion }) => `Line ${line}: ${message} ${suggestion}`),
    ],
    stats,
  };
});
