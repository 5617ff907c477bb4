import type { DockerfileRule } from "../rule.ts";
import { fileTooLarge } from "./syntax/file-too-large.ts";
import { syntaxError } from "./syntax/syntax-error.ts";
import { latestTag } from "./stages/latest-tag.ts";
import { aptListsLeft } from "./packages/apt-lists-left.ts";
import { aptWithoutYes } from "./packages/apt-without-yes.ts";
import { addInsteadOfCopy } from "./files/add-instead-of-copy.ts";
import { consecutiveRuns } from "./shell/consecutive-runs.ts";
import { mkdirThenCd } from "./shell/mkdir-then-cd.ts";
import { missingUser } from "./security/missing-user.ts";
import { unexposedPort } from "./runtime/unexposed-port.ts";

export const RULES: readonly DockerfileRule[] = [
  fileTooLarge,
  syntaxError,
  latestTag,
  aptListsLeft,
  aptWithoutYes,
  addInsteadOfCopy,
  consecutiveRuns,
  mkdirThenCd,
  missingUser,
  unexposedPort,
];
