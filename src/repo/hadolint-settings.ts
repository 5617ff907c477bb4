import type { Severity } from "../core/lint/finding.ts";
import { LABEL_TYPES, type LabelType, type LintSettings, type RuleLevel } from "../core/lint/settings.ts";
import { didYouMean } from "../core/nearest.ts";
import { quote } from "../core/words.ts";
import { isDataMap, type Data, type DataMap } from "../core/yaml/data.ts";

/** Where hadolint looks in a repository; the first that exists is the only one read. */
export const HADOLINT_FILES = [".hadolint.yaml", ".hadolint.yml"];

/** hadolint's `style` has no level of its own here. */
const LEVELS: Record<string, Severity> = { style: "info", info: "info", warning: "warning", error: "error" };
const THRESHOLDS: Record<string, Severity | "never"> = { ...LEVELS, ignore: "never", none: "never" };

const READ_KEYS = [
  "ignored",
  "override",
  "failure-threshold",
  "no-fail",
  "trustedRegistries",
  "label-schema",
  "strict-labels",
  "disable-ignore-pragma",
];
/** They shape only hadolint's own output. */
const OUTPUT_KEYS = ["format", "formats", "no-color", "verbose", "output"];

class Reader {
  readonly warnings: string[] = [];
  readonly #path: string;

  constructor(path: string) {
    this.#path = path;
  }

  warn(problem: string, advice = ""): undefined {
    this.warnings.push(`${this.#path}: ${problem}, so it is not used. ${advice}`.trim());
  }

  list(value: Data | undefined, key: string): string[] {
    const items = [value ?? []].flat();
    if (items.some((item) => typeof item !== "string")) this.warn(`an item of ${quote(key)} is not text`);
    return items.filter((item) => typeof item === "string");
  }

  map(value: Data | undefined, key: string): DataMap {
    if (isDataMap(value)) return value;
    if (value !== undefined && value !== null) this.warn(`${quote(key)} is not a mapping`);
    return {};
  }

  flag(value: Data | undefined, key: string): boolean | undefined {
    if (typeof value === "boolean") return value;
    return value === undefined || value === null ? undefined : this.warn(`${quote(key)} is neither true nor false`);
  }

  choice<T extends string>(value: Data, choices: readonly T[], what: string): T | undefined {
    const text = typeof value === "string" ? value : JSON.stringify(value);
    return (
      choices.find((choice) => choice === text) ?? this.warn(`${quote(text)} is not ${what}`, didYouMean(text, choices))
    );
  }
}

/** What a `.hadolint.yaml` means to us. The file is another tool's, so a fault in it is a warning and never stops a run. */
export function hadolintSettings(
  data: DataMap,
  path: string,
): { lint: Partial<LintSettings>; failOn?: Severity | "never"; warnings: string[] } {
  const read = new Reader(path);
  for (const key of Object.keys(data)) read.choice(key, [...READ_KEYS, ...OUTPUT_KEYS], "one of hadolint's settings");

  const rules: [string, RuleLevel][] = [];
  for (const [key, ids] of Object.entries(read.map(data.override, "override"))) {
    const level = read.choice(key, Object.keys(LEVELS), "a severity");
    if (level) for (const id of read.list(ids, `override.${key}`)) rules.push([id, LEVELS[level]!]);
  }
  for (const id of read.list(data.ignored, "ignored")) rules.push([id, "off"]);

  const labelSchema = Object.entries(read.map(data["label-schema"], "label-schema")).flatMap(([label, written]) => {
    const type = read.choice(written ?? "text", LABEL_TYPES, "a type of label");
    return type ? [[label, type] as [string, LabelType]] : [];
  });
  const trustedRegistries = read.list(data.trustedRegistries, "trustedRegistries");
  const strictLabels = read.flag(data["strict-labels"], "strict-labels");
  const disableIgnorePragma = read.flag(data["disable-ignore-pragma"], "disable-ignore-pragma");
  const written = data["failure-threshold"] ?? undefined;
  const threshold =
    written === undefined ? undefined : read.choice(written, Object.keys(THRESHOLDS), "a failure threshold");
  const failOn = read.flag(data["no-fail"], "no-fail") ? "never" : threshold && THRESHOLDS[threshold];

  const lint: Partial<LintSettings> = {
    ...(rules.length > 0 && { rules }),
    ...(trustedRegistries.length > 0 && { trustedRegistries }),
    ...(labelSchema.length > 0 && { labelSchema: Object.fromEntries(labelSchema) }),
    ...(strictLabels !== undefined && { strictLabels }),
    ...(disableIgnorePragma !== undefined && { disableIgnorePragma }),
  };
  return { lint, ...(failOn && { failOn }), warnings: read.warnings };
}
