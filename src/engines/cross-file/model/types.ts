import type { Range, SourceFile } from "../../../core/text/source-file.ts";
import type { EarlierSteps } from "./earlier-steps.ts";

export interface Place {
  file: SourceFile;
  at: Range;
}

/** A value, worked out, with the place where it is written. */
export interface Written extends Place {
  text: string;
}

/** One way in which an image is built. What is known only at run time is absent. */
export interface Build extends Place {
  /** The job or the service. */
  scope: string;
  builder: "docker" | "buildah" | "kaniko";
  /** These two are paths of the repository. */
  context?: Written;
  dockerfile?: Written;
  /** The stage to build; the last one when absent. */
  target?: Written | "unknown";
  /** The names of its build arguments. */
  args: Written[];
  /** Further arguments may be passed. */
  hasUnseenArgs: boolean;
  /** Names that stand for another context in place of a stage. */
  namedContexts: string[];
  tags: string[];
  earlier: EarlierSteps;
  /** A person starts it, as with Compose, so no step before it can be seen. */
  isByHand?: true;
  /** Its paths are written out and nothing unseen runs first, so a fault in it fails the build. */
  isCertain: boolean;
}

export type Runtime = "node" | "python" | "go";

export interface RuntimeVersion extends Written {
  runtime: Runtime;
  /** Major first, as far as it is written. Empty when it floats or is known only at run time. */
  version: number[];
}

/** A job of a GitLab pipeline or a GitHub workflow; one for each entry of a matrix. */
export interface Job {
  name: string;
  /** The folder of the project that it belongs to. */
  root: string;
  /** Where it runs a runtime's own tools, such as `npm` or `go`. */
  workplaces: Map<Runtime, string>;
  runtimes: RuntimeVersion[];
  isMatrix: boolean;
  builds: Build[];
}
