import { copiedSecret } from "./copied-secret.ts";
import { ignoredCopySource } from "./ignored-copy-source.ts";
import { missingBuildPath } from "./missing-build-path.ts";
import { missingCopySource } from "./missing-copy-source.ts";
import { missingMountedFile } from "./missing-mounted-file.ts";
import { missingStage } from "./missing-stage.ts";
import { misspeltService } from "./misspelt-service.ts";
import { runtimeDrift } from "./runtime-drift.ts";
import { undeclaredBuildArg } from "./undeclared-build-arg.ts";
import { unexposedPort } from "./unexposed-port.ts";
import type { CrossFileRule } from "../rule.ts";

export const RULES: readonly CrossFileRule[] = [
  unexposedPort,
  misspeltService,
  missingMountedFile,
  missingBuildPath,
  missingStage,
  undeclaredBuildArg,
  ignoredCopySource,
  missingCopySource,
  copiedSecret,
  runtimeDrift,
];
