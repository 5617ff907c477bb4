import type { SourceFile } from "../../../core/text/source-file.ts";
import type { ConfigFile } from "../config/documents.ts";
import type { Faults } from "../config/faults.ts";
import type { Mapping, Place, Scalar } from "../config/values.ts";

/** A job as GitLab creates it: `parallel` makes several from one definition. */
export interface Instance {
  name: string;
  /** Its values of the matrix. */
  variables: ReadonlyMap<string, Scalar>;
}

export interface Job {
  name: string;
  key: Scalar;
  /** After includes, `extends`, `!reference` and defaults. */
  config: Mapping;
  /** One of its bases, or the job that it overrides, has not been seen, so it may have keys that we lack. */
  partial: boolean;
  stage: string;
  /** False when something unseen may set another stage. */
  stageKnown: boolean;
  instances: Instance[];
  /** False when its `parallel` is unknown or wrong. */
  instancesKnown: boolean;
}

export interface Pipeline {
  /** Its first file, or the `trigger:include` of a child pipeline. */
  place: Place;
  role: "whole" | "child" | "fragment";
  files: ConfigFile[];
  config: Mapping;
  jobs: Job[];
  /** The jobs by their own names and by those of their instances. */
  byName: ReadonlyMap<string, Job>;
  /** With `.pre` and `.post`. */
  stages: string[];
  stagesKnown: boolean;
  /** Something that we have not seen may add jobs and keys, so nothing counts as missing. */
  open: boolean;
  /** The includes that cannot be read offline. */
  unread: string[];
  /** For each include with `rules`, the conditions that bring it in. */
  conditions: string[][];
  conditionalFiles: ReadonlySet<SourceFile>;
  faults: Faults;
}
