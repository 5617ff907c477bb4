import { posix } from "node:path";
import type { Problem } from "../../../core/lint/rule.ts";
import { isInside } from "../../../core/repo-view.ts";
import { quote } from "../../../core/words.ts";
import { dockerfileDetector } from "../../dockerfile/detect.ts";
import { copiesOf } from "../../dockerfile/model/copies.ts";
import type { Dockerfile } from "../../dockerfile/model/types.ts";
import { DOCKERFILE } from "../examples.ts";
import type { Repository } from "../model/repository.ts";
import { conflicts, imageRuntime, lineOf, pinFor, RUNTIME_NAMES } from "../model/runtimes.ts";
import type { Job, RuntimeVersion } from "../model/types.ts";
import type { CrossFileRule } from "../rule.ts";

const SAMPLE_FOLDER =
  /(?:^|\/)(?:examples?|samples?|templates?|tests?|testdata|fixtures?|__\w+__|e2e|docs?|node_modules|vendor)(?:\/|$)/i;

/** Spares parsing a file that only installs one. */
const MAY_NAME_RUNTIME = /^[ \t]*(?:FROM|ARG)\b(?:.*\\\n){0,20}.*(?:node|python|golang)/im;

/** A name such as `Dockerfile.node18` or `test:py3.9` says that the version is meant. */
function namesVersion(name: string, { runtime, version }: RuntimeVersion): boolean {
  const numbers = version.slice(0, runtime === "node" ? 1 : 2).join("[._-]?");
  return new RegExp(String.raw`(?<!\d)${numbers}(?!\d)|legacy|compat|oldest|minimum`, "i").test(name);
}

/** The runtimes that it is built on, each line once. One that a build's argument chooses is left out. */
function runtimesOf({ file, stages }: Dockerfile, repository: Repository): RuntimeVersion[] {
  const builds = repository.builds().filter(({ dockerfile }) => dockerfile?.text === file.path);
  const isPassed = (name: string) =>
    builds.some(({ args, hasUnseenArgs }) => hasUnseenArgs || args.some(({ text }) => text === name));
  const all = stages.flatMap(({ base, parent }) => {
    if (!base?.known || parent || base.reads.some(({ name }) => isPassed(name))) return [];
    return imageRuntime({ file, at: base.at, text: base.value }, base.value) ?? [];
  });
  return all.filter(
    (each, index) =>
      !all.slice(0, index).some((other) => other.runtime === each.runtime && lineOf(other) === lineOf(each)),
  );
}

/** The version file that speaks for the code in an image. */
function pinForImage(dockerfile: Dockerfile, used: RuntimeVersion, repository: Repository): RuntimeVersion | undefined {
  const { path } = dockerfile.file;
  const own = posix.dirname(path);
  const context = repository.builds().find((build) => build.dockerfile?.text === path)?.context?.text;
  const folder = context === undefined || isInside(context, own) ? own : context;
  const pin = pinFor(used.runtime, folder, repository.view);
  const home = pin && posix.dirname(pin.file.path);
  if (home === undefined || namesVersion(posix.relative(`/${home}`, `/${path}`), used)) return undefined;
  // Further down, an image that takes in none of the project's files is a tool's, and so is Go that builds no module.
  const copies = copiesOf(dockerfile).filter(
    ({ from, step }) =>
      from === undefined && step.stage.image?.repository.endsWith(used.runtime === "go" ? "golang" : used.runtime),
  );
  if (home === folder) return pin;
  return copies.length > 0 && !SAMPLE_FOLDER.test(posix.relative(`/${home}`, `/${folder}`)) ? pin : undefined;
}

/** With no version file, the version that all the images in a folder share. */
function shippedIn(folder: string, { runtime }: RuntimeVersion, repository: Repository): RuntimeVersion | undefined {
  const paths = repository.view.paths().filter((path) => {
    return (
      isInside(folder, path) &&
      dockerfileDetector.byPath(path) === "yes" &&
      !SAMPLE_FOLDER.test(path.slice(folder === "." ? 0 : folder.length))
    );
  });
  const all = paths.flatMap((path) => {
    const dockerfile = repository.dockerfile(path);
    return dockerfile ? runtimesOf(dockerfile, repository).filter((each) => each.runtime === runtime) : [];
  });
  return runtime !== "go" && all.every((each) => lineOf(each) === lineOf(all[0]!)) ? all[0] : undefined;
}

function problemOf(subject: string, used: RuntimeVersion, wanted: RuntimeVersion, scope?: string): Problem {
  const name = RUNTIME_NAMES[used.runtime];
  const verb =
    used.runtime === "go" ? "needs at least" : dockerfileDetector.byPath(wanted.file.path) ? "is built on" : "asks for";
  return {
    file: used.file,
    at: used.at,
    scope,
    identity: `${used.runtime}-${lineOf(used)}`,
    message: `This ${subject} has ${name} ${lineOf(used)}, but ${quote(wanted.file.path)} ${verb} ${lineOf(wanted)}.`,
    suggestion:
      used.runtime === "go"
        ? `Use Go ${lineOf(wanted)} or later.`
        : "Use one version in both, so that what is tested is what ships.",
    related: [{ file: wanted.file, at: wanted.at, message: `${name} ${lineOf(wanted)} is named here.` }],
  };
}

/** What the code in each folder is meant to run on, worked out once. */
type Wanted = Map<string, { pin?: RuntimeVersion; shipped?: RuntimeVersion }>;

function jobProblem(job: Job, used: RuntimeVersion, repository: Repository, known: Wanted): Problem | undefined {
  const workplace = job.workplaces.get(used.runtime);
  const folder = workplace ?? job.root;
  const key = `${used.runtime} ${folder}`;
  if (!known.has(key)) {
    const pin = pinFor(used.runtime, folder, repository.view);
    known.set(key, pin ? { pin } : { shipped: shippedIn(folder, used, repository) });
  }
  const { pin, shipped } = known.get(key)!;
  const wanted = pin ?? (workplace === undefined ? undefined : shipped);
  if (!wanted || !conflicts(used, wanted) || namesVersion(job.name, used)) return undefined;
  const agreeing = repository
    .jobs()
    .filter(
      (other) =>
        other.root === job.root &&
        other.runtimes.some((each) => each.runtime === used.runtime && !conflicts(each, wanted)),
    );
  // Beside a job on the right version, a matrix tries others on purpose, and a job that only runs a tool may use any.
  if (agreeing.length > 0 && (job.isMatrix || workplace === undefined || !pin || agreeing.includes(job)))
    return undefined;
  return problemOf("job", used, wanted, job.name);
}

export const runtimeDrift: CrossFileRule = {
  name: "cross-file/runtime-drift",
  severity: "warning",
  summary:
    "An image or a job has another Node.js, Python or Go than `.nvmrc`, `.python-version`, `go.mod` or the image.",
  reason: "The code is then written or tested on one version and shipped on another.",
  examples: { path: "Dockerfile", files: { ".nvmrc": "24\n" }, bad: DOCKERFILE.replace("24", "22"), good: DOCKERFILE },
  check(repository, report) {
    for (const file of repository.checked("dockerfile")) {
      const dockerfile = MAY_NAME_RUNTIME.test(file.text) ? repository.dockerfile(file.path) : undefined;
      for (const used of dockerfile ? runtimesOf(dockerfile, repository) : []) {
        const pin = pinForImage(dockerfile!, used, repository);
        if (pin && conflicts(used, pin)) report(problemOf("image", used, pin));
      }
    }
    const seen = new Set<string>();
    const known: Wanted = new Map();
    for (const job of repository.jobs()) {
      for (const used of job.runtimes) {
        const place = `${used.at.start} ${used.file.path}`;
        const problem =
          seen.has(place) || used.version.length === 0 ? undefined : jobProblem(job, used, repository, known);
        if (!problem) continue;
        seen.add(place);
        report(problem);
      }
    }
  },
};
