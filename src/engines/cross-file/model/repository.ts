import { groupBy } from "../../../core/group-by.ts";
import { readCompose, type Service } from "../../../core/compose/services.ts";
import type { FileKind } from "../../../core/lint/finding.ts";
import type { Detector, LintContext } from "../../../core/lint/linter.ts";
import { tryRead, type RepoView } from "../../../core/repo-view.ts";
import type { SourceFile } from "../../../core/text/source-file.ts";
import { isPipelinePath } from "../../gitlab-ci/detect.ts";
import type { Dockerfile } from "../../dockerfile/model/types.ts";
import { composeDetector, workflowDetector } from "../detect.ts";
import { composeBuild } from "./compose-builds.ts";
import { inContext, type ImageInContext } from "./contexts.ts";
import type { Deployment } from "./deployments.ts";
import { soundDockerfile } from "./dockerfiles.ts";
import { Files } from "./files.ts";
import { imageOf, type Image } from "./images.ts";
import type { Build, Job } from "./types.ts";
import { workflowJobs } from "./workflow-jobs.ts";

const VENDORED = /(?:^|\/)(?:node_modules|vendor)\//;

/** The parts that need another engine's model, which is loaded only where there is such a file. */
export interface Readers {
  gitlabJobs?: (file: SourceFile, view: RepoView, files: Files) => Job[];
  deployments?: (config: SourceFile, view: RepoView) => Deployment[];
}

function once<T>(make: () => T): () => T {
  let made: { value: T } | undefined;
  return () => (made ??= { value: make() }).value;
}

/** How the repository's images are built and run. Files are found by name, and read when a rule first asks. */
export class Repository {
  readonly view: RepoView;
  readonly files: Files;
  readonly #context: LintContext;
  readonly #readers: Readers;

  constructor(context: LintContext, readers: Readers) {
    this.view = context.view;
    this.files = new Files(context.view);
    this.#context = context;
    this.#readers = readers;
  }

  /** The files of a kind that this run checks. */
  checked(kind: FileKind): SourceFile[] {
    return this.#context.known().flatMap((each) => (each.kind === kind && tryRead(this.view, each.path)) || []);
  }

  #named(isWanted: (path: string) => unknown): SourceFile[] {
    const paths = this.view.paths().filter((path) => isWanted(path) && !VENDORED.test(path));
    return paths.flatMap((path) => tryRead(this.view, path) ?? []);
  }

  #all(kind: FileKind, detector: Detector): SourceFile[] {
    const found = this.#named((path) => detector.byPath(path)).filter((file) => detector.byContent!(file));
    return [...new Map([...found, ...this.checked(kind)].map((file) => [file.path, file])).values()];
  }

  dockerfile(path: string): Dockerfile | undefined {
    return soundDockerfile(tryRead(this.view, path));
  }

  readonly services = once(() => this.#all("compose", composeDetector).flatMap((file) => readCompose(file).services));

  readonly serviceBuilds = once(() => {
    const byName = groupBy(this.services(), ({ name }) => name);
    const builds = new Map<Service, Build>();
    for (const service of this.services()) {
      const build = composeBuild(service, byName.get(service.name)!, this.files);
      if (build) builds.set(service, build);
    }
    return builds;
  });

  readonly jobs = once((): Job[] => [
    ...this.#named(isPipelinePath).flatMap((file) => this.#readers.gitlabJobs?.(file, this.view, this.files) ?? []),
    ...this.#all("github-workflow", workflowDetector).flatMap((file) => workflowJobs(file, this.files)),
  ]);

  /** Those of jobs come first. */
  readonly builds = once(() => [...this.jobs().flatMap(({ builds }) => builds), ...this.serviceBuilds().values()]);

  readonly images = once(() =>
    this.builds().flatMap((build): Image[] => {
      const path = build.dockerfile?.text;
      const dockerfile = path === undefined || build.earlier.edits(path) ? undefined : this.dockerfile(path);
      return dockerfile ? [imageOf(build, dockerfile)] : [];
    }),
  );

  readonly imagesInContext = once((): ImageInContext[] =>
    this.images().flatMap((image) => inContext(image, this.view) ?? []),
  );

  readonly deployments = once(() =>
    this.checked("prometheus").flatMap((file) => this.#readers.deployments?.(file, this.view) ?? []),
  );
}
