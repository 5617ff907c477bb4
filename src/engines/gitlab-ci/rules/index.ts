import type { PipelineRule } from "../rule.ts";
import { changedValue } from "./hazards/changed-value.ts";
import { duplicatePipelines } from "./hazards/duplicate-pipelines.ts";
import { fileEncoding } from "./hazards/file-encoding.ts";
import { ignoredDocument } from "./hazards/ignored-document.ts";
import { jobNeverRuns } from "./hazards/job-never-runs.ts";
import { latestImage } from "./hazards/latest-image.ts";
import { literalSecret } from "./hazards/literal-secret.ts";
import { openProductionDeploy } from "./hazards/open-production-deploy.ts";
import { overriddenKey } from "./hazards/overridden-key.ts";
import { shellSyntax } from "./hazards/shell-syntax.ts";
import { invalidDependencies } from "./jobs/invalid-dependencies.ts";
import { invalidNeeds } from "./jobs/invalid-needs.ts";
import { invalidOnStop } from "./jobs/invalid-on-stop.ts";
import { neededJobLeftOut } from "./jobs/needed-job-left-out.ts";
import { needsCycle } from "./jobs/needs-cycle.ts";
import { unknownStage } from "./jobs/unknown-stage.ts";
import { conflictingKeys } from "./refused/conflicting-keys.ts";
import { invalidExpression } from "./refused/invalid-expression.ts";
import { invalidExtends } from "./refused/invalid-extends.ts";
import { invalidInclude } from "./refused/invalid-include.ts";
import { invalidInput } from "./refused/invalid-input.ts";
import { invalidJob } from "./refused/invalid-job.ts";
import { invalidReference } from "./refused/invalid-reference.ts";
import { invalidValue } from "./refused/invalid-value.ts";
import { limitExceeded } from "./refused/limit-exceeded.ts";
import { missingKey } from "./refused/missing-key.ts";
import { unknownKey } from "./refused/unknown-key.ts";
import { yamlSyntax } from "./refused/yaml-syntax.ts";
import { artifactsNeverExpire } from "./upkeep/artifacts-never-expire.ts";
import { installWithoutCache } from "./upkeep/install-without-cache.ts";
import { onlyExcept } from "./upkeep/only-except.ts";
import { repeatedScript } from "./upkeep/repeated-script.ts";

export const RULES: readonly PipelineRule[] = [
  conflictingKeys,
  invalidExpression,
  invalidExtends,
  invalidInclude,
  invalidInput,
  invalidJob,
  invalidReference,
  invalidValue,
  limitExceeded,
  missingKey,
  unknownKey,
  yamlSyntax,
  invalidDependencies,
  invalidNeeds,
  invalidOnStop,
  neededJobLeftOut,
  needsCycle,
  unknownStage,
  changedValue,
  duplicatePipelines,
  fileEncoding,
  ignoredDocument,
  jobNeverRuns,
  latestImage,
  literalSecret,
  openProductionDeploy,
  overriddenKey,
  shellSyntax,
  artifactsNeverExpire,
  installWithoutCache,
  onlyExcept,
  repeatedScript,
];
