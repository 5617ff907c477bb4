import type { FileKind } from "../core/lint/finding.ts";
import type { Detector, Linter } from "../core/lint/linter.ts";
import { composeDetector, workflowDetector } from "./cross-file/detect.ts";
import { dockerfileDetector } from "./dockerfile/detect.ts";
import { gitlabCiDetector } from "./gitlab-ci/detect.ts";
import { prometheusDetector } from "./prometheus/detect.ts";

export interface LinterEntry {
  kind: FileKind;
  detector: Detector;
  /** Called only when a file of this kind is found. */
  load(): Promise<Linter>;
}

const loadCompanion = async () => (await import("./cross-file/linter.ts")).companionLinter;

/** The first whose detector claims a file checks it. */
export const LINTERS: readonly LinterEntry[] = [
  {
    kind: "dockerfile",
    detector: dockerfileDetector,
    load: async () => (await import("./dockerfile/linter.ts")).dockerfileLinter,
  },
  { kind: "compose", detector: composeDetector, load: loadCompanion },
  {
    kind: "prometheus",
    detector: prometheusDetector,
    load: async () => (await import("./prometheus/linter.ts")).prometheusLinter,
  },
  {
    kind: "gitlab-ci",
    detector: gitlabCiDetector,
    load: async () => (await import("./gitlab-ci/linter.ts")).gitlabCiLinter,
  },
  { kind: "github-workflow", detector: workflowDetector, load: loadCompanion },
];
