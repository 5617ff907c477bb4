import type { Rule } from "../../../core/lint/rule.ts";
import type { Server } from "../model/server.ts";
import { invalidTargetTiming } from "./jobs/invalid-target-timing.ts";
import { invalidTarget } from "./jobs/invalid-target.ts";
import { conflictingKeys } from "./loading/conflicting-keys.ts";
import { duplicateItem } from "./loading/duplicate-item.ts";
import { duplicateJobName } from "./loading/duplicate-job-name.ts";
import { duplicateKey } from "./loading/duplicate-key.ts";
import { ignoredDocument } from "./loading/ignored-document.ts";
import { invalidDuration } from "./loading/invalid-duration.ts";
import { invalidValue } from "./loading/invalid-value.ts";
import { missingKey } from "./loading/missing-key.ts";
import { nameSchemeConflict } from "./loading/name-scheme-conflict.ts";
import { outOfRange } from "./loading/out-of-range.ts";
import { overwrittenByMerge } from "./loading/overwritten-by-merge.ts";
import { syntax } from "./loading/syntax.ts";
import { timeoutExceedsInterval } from "./loading/timeout-exceeds-interval.ts";
import { unknownKey } from "./loading/unknown-key.ts";
import { unsupportedSection } from "./loading/unsupported-section.ts";
import { unsupportedYaml } from "./loading/unsupported-yaml.ts";
import { wrongType } from "./loading/wrong-type.ts";
import { invalidLabelTemplate } from "./relabelling/invalid-label-template.ts";
import { invalidRegex } from "./relabelling/invalid-regex.ts";

export const RULES: readonly Rule<Server>[] = [
  invalidTargetTiming,
  invalidTarget,
  conflictingKeys,
  duplicateItem,
  duplicateJobName,
  duplicateKey,
  ignoredDocument,
  invalidDuration,
  invalidValue,
  missingKey,
  nameSchemeConflict,
  outOfRange,
  overwrittenByMerge,
  syntax,
  timeoutExceedsInterval,
  unknownKey,
  unsupportedSection,
  unsupportedYaml,
  wrongType,
  invalidLabelTemplate,
  invalidRegex,
];
