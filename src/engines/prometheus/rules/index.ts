import type { Rule } from "../../../core/lint/rule.ts";
import type { Server } from "../model/server.ts";
import { cappedTimeout } from "./jobs/capped-timeout.ts";
import { collidingTargets } from "./jobs/colliding-targets.ts";
import { duplicateTarget } from "./jobs/duplicate-target.ts";
import { invalidTargetTiming } from "./jobs/invalid-target-timing.ts";
import { invalidTarget } from "./jobs/invalid-target.ts";
import { localhostInContainer } from "./jobs/localhost-in-container.ts";
import { longInterval } from "./jobs/long-interval.ts";
import { malformedAddress } from "./jobs/malformed-address.ts";
import { optionAsLabel } from "./jobs/option-as-label.ts";
import { probeRelabelling } from "./jobs/probe-relabelling.ts";
import { pushgatewayLabels } from "./jobs/pushgateway-labels.ts";
import { queryInPath } from "./jobs/query-in-path.ts";
import { unexpandedVariable } from "./jobs/unexpanded-variable.ts";
import { unusableClient } from "./jobs/unusable-client.ts";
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
import { collectorTakesDollar } from "./relabelling/collector-takes-dollar.ts";
import { everyTargetDropped } from "./relabelling/every-target-dropped.ts";
import { filterWithoutSource } from "./relabelling/filter-without-source.ts";
import { identifyingLabelDropped } from "./relabelling/identifying-label-dropped.ts";
import { invalidLabelTemplate } from "./relabelling/invalid-label-template.ts";
import { invalidRegex } from "./relabelling/invalid-regex.ts";
import { nothingKept } from "./relabelling/nothing-kept.ts";
import { sampleLabelBeforeScrape } from "./relabelling/sample-label-before-scrape.ts";
import { scrapeMetricDropped } from "./relabelling/scrape-metric-dropped.ts";
import { targetLabelAfterScrape } from "./relabelling/target-label-after-scrape.ts";
import { ungroupedAlternation } from "./relabelling/ungrouped-alternation.ts";
import { unknownGroup } from "./relabelling/unknown-group.ts";
import { hashedPassword } from "./secrets/hashed-password.ts";
import { inlineSecret } from "./secrets/inline-secret.ts";

export const RULES: readonly Rule<Server>[] = [
  cappedTimeout,
  collidingTargets,
  duplicateTarget,
  invalidTargetTiming,
  invalidTarget,
  localhostInContainer,
  longInterval,
  malformedAddress,
  optionAsLabel,
  probeRelabelling,
  pushgatewayLabels,
  queryInPath,
  unexpandedVariable,
  unusableClient,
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
  collectorTakesDollar,
  everyTargetDropped,
  filterWithoutSource,
  identifyingLabelDropped,
  invalidLabelTemplate,
  invalidRegex,
  nothingKept,
  sampleLabelBeforeScrape,
  scrapeMetricDropped,
  targetLabelAfterScrape,
  ungroupedAlternation,
  unknownGroup,
  hashedPassword,
  inlineSecret,
];
