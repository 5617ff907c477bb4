import { posix } from "node:path";
import { describeFault, resolveOptions, type Options, type Values } from "../../core/generate/options.ts";
import { DEFAULT_LINT_SETTINGS, LABEL_TYPES, RULE_LEVELS, type LintSettings } from "../../core/lint/settings.ts";
import { didYouMean } from "../../core/nearest.ts";
import { OVERRIDE_OPTIONS, SETTINGS_OPTIONS } from "../../core/settings-options.ts";
import { quote } from "../../core/words.ts";
import { isDataMap, type Data, type DataMap } from "../../core/yaml/data.ts";
import { readDataFile, type DataFile, type KeyPath } from "../data-file.ts";
import { pathMatcher } from "../globs.ts";
import { hadolintSettings } from "../hadolint-settings.ts";
import { isInside } from "../root.ts";
import type { SettingsFiles } from "./find.ts";
import { prometheusVersionFault, withoutUnset, type Settings } from "./model.ts";

const nonBlank = (lines: readonly string[]) => lines.map((line) => line.trim()).filter((line) => line !== "");

class SettingsReader {
  readonly ruleNames: Settings["ruleNames"] = [];
  readonly #file: DataFile | undefined;

  constructor(file: DataFile | undefined) {
    this.#file = file;
  }

  refusal(keys: KeyPath, message: string): Error {
    return this.#file!.refusal(keys, message);
  }

  mapping(data: Data | undefined, keys: KeyPath): DataMap {
    if (data === undefined || isDataMap(data)) return data ?? {};
    const what =
      typeof keys.at(-1) === "number" ? `Each entry of ${quote(String(keys[0]))}` : quote(String(keys.at(-1)));
    throw this.refusal(keys, `${what} must be a mapping, with one \`key: value\` a line.`);
  }

  values<O extends Options>(options: O, data: Data | undefined, keys: KeyPath): Values<O> {
    const { values, faults } = resolveOptions(options, this.mapping(data, keys));
    if (faults[0]) throw this.refusal([...keys, faults[0].key], describeFault(faults[0]));
    return values;
  }

  /** A mapping whose every value is one of `choices`. */
  choices<Choice extends string>(
    data: Data | undefined,
    keys: KeyPath,
    choices: readonly Choice[],
  ): [string, Choice][] {
    return Object.entries(this.mapping(data, keys)).map(([name, value]) => {
      const written =
        typeof value === "boolean" ? (value ? "on" : "off") : typeof value === "string" ? value : JSON.stringify(value);
      const choice = choices.find((candidate) => candidate === written.toLowerCase());
      if (choice !== undefined) return [name, choice];
      throw this.refusal(
        [...keys, name],
        `${quote(name)} cannot be ${quote(written)}. ${didYouMean(written, choices)}`,
      );
    });
  }

  /** What the top level and an override have in common. */
  layer(values: Values<typeof OVERRIDE_OPTIONS>, keys: KeyPath) {
    const rules = this.choices(values.rules, [...keys, "rules"], RULE_LEVELS);
    this.ruleNames.push(...rules.map(([name]) => ({ name, keys: [...keys, "rules", name] })));
    const prometheusVersion = values["prometheus-version"];
    const fault = prometheusVersionFault(prometheusVersion);
    if (fault) throw this.refusal([...keys, "prometheus-version"], fault);
    return { ...withoutUnset({ preset: values.preset, prometheusVersion }), rules };
  }
}

const over = (below: LintSettings, layer: Partial<LintSettings>): LintSettings => ({
  ...below,
  ...layer,
  rules: [...below.rules, ...(layer.rules ?? [])],
});

export function parseSettings({ own, hadolint, folder }: SettingsFiles): Settings {
  const file = own && readDataFile(own);
  const hadolintFile = hadolint && readDataFile(hadolint);
  const inherited = hadolintFile && hadolintSettings(hadolintFile.data, hadolintFile.path);
  const reader = new SettingsReader(file);
  const values = reader.values(SETTINGS_OPTIONS, file?.data, []);
  const matcher = (patterns: readonly string[]) => {
    const fits = pathMatcher(nonBlank(patterns));
    return (path: string) => isInside(folder, path) && fits(folder === "." ? path : posix.relative(folder, path));
  };

  const registries = nonBlank(values["trusted-registries"]);
  const labels = values["label-schema"];
  const lint = over(over(DEFAULT_LINT_SETTINGS, withoutUnset(inherited?.lint ?? {})), {
    ...reader.layer(values, []),
    ...withoutUnset({
      trustedRegistries: registries.length > 0 ? registries : undefined,
      labelSchema:
        labels === undefined ? undefined : Object.fromEntries(reader.choices(labels, ["label-schema"], LABEL_TYPES)),
      strictLabels: values["strict-labels"],
    }),
  });
  if (values.overrides !== undefined && !Array.isArray(values.overrides)) {
    throw reader.refusal(["overrides"], "`overrides` must be a list. Start each entry with `- paths:`.");
  }
  const overrides = (values.overrides ?? []).map((entry, index) => {
    const keys = ["overrides", index];
    const override = reader.values(OVERRIDE_OPTIONS, entry, keys);
    if (nonBlank(override.paths).length === 0)
      throw reader.refusal(keys, "This override needs `paths`, to say what it is for.");
    return { fits: matcher(override.paths), layer: reader.layer(override, keys) };
  });

  return {
    file,
    hadolintFile,
    folder,
    values,
    dockerfileFailOn: inherited?.failOn,
    includes: nonBlank(values.paths).length === 0 ? () => true : matcher(values.paths),
    ignores: matcher(values.ignore),
    lintFor: (path) => overrides.reduce((below, { fits, layer }) => (fits(path) ? over(below, layer) : below), lint),
    ruleNames: reader.ruleNames,
    releaseNotes: reader.mapping(values["release-notes"], ["release-notes"]),
    notices: inherited?.warnings ?? [],
  };
}
