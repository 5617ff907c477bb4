import type { Values } from "../../core/generate/options.ts";
import type { FailLevel } from "../../core/lint/result.ts";
import { DEFAULT_LINT_SETTINGS, type LintSettings } from "../../core/lint/settings.ts";
import type { GATE_OPTIONS, HOST_OPTIONS } from "../../core/settings-options.ts";
import type { DataMap } from "../../core/yaml/data.ts";
import type { DataFile, KeyPath } from "../data-file.ts";

export type GateValues = Partial<Values<typeof GATE_OPTIONS>>;

/** What the settings files of a repository say. Its functions take paths from the root. */
export interface Settings {
  /** `.shipgate.yml`, if there is one. */
  file?: DataFile;
  hadolintFile?: DataFile;
  /** The folder that the paths in the files start from. */
  folder: string;
  values: GateValues & Partial<Values<typeof HOST_OPTIONS>>;
  /** hadolint's `failure-threshold`, which is about Dockerfiles alone. */
  dockerfileFailOn?: FailLevel;
  /** False for a file outside `paths`. */
  includes(path: string): boolean;
  ignores(path: string): boolean;
  lintFor(path: string): LintSettings;
  /** Only the engines can tell whether these exist. */
  ruleNames: { name: string; keys: KeyPath }[];
  releaseNotes: DataMap;
  notices: string[];
}

export const NO_SETTINGS: Settings = {
  folder: ".",
  values: {},
  includes: () => true,
  ignores: () => false,
  lintFor: () => DEFAULT_LINT_SETTINGS,
  ruleNames: [],
  releaseNotes: {},
  notices: [],
};

export function withoutUnset<T extends object>(values: T): Partial<T> {
  return Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined)) as Partial<T>;
}

/** Why a `prometheus-version` cannot be used, if it cannot. */
export function prometheusVersionFault(version: string | undefined): string | undefined {
  if (version === undefined) return undefined;
  const [, major, minor] = /^v?(\d+)\.(\d+)(?:\.\d+)?$/.exec(version) ?? [];
  if (Number(major) > 2 || (major === "2" && Number(minor) >= 42)) return undefined;
  return "`prometheus-version` must be a version from 2.42 on, such as `2.53` or `3.5`.";
}
