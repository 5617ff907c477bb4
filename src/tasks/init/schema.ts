import type { Option, Options } from "../../core/generate/options.ts";
import { LABEL_TYPES, RULE_LEVELS } from "../../core/lint/settings.ts";
import { GENERATED_OPTIONS, OVERRIDE_OPTIONS, SETTINGS_OPTIONS } from "../../core/settings-options.ts";
import { GENERATORS } from "../../engines/generators.ts";
import { PLACEMENT_NAMES, SETTINGS_OPTIONS as NOTES_OPTIONS } from "../../engines/release-notes/options.ts";

export const SCHEMA_FILE = ".shipgate.schema.json";

type Schema = Record<string, unknown>;

/** YAML reads `3.5` as a number, and a key with no value is unset. */
const TEXT = ["string", "number", "null"];

function shapeOf(option: Option): Schema {
  switch (option.type) {
    case "string":
      return { type: TEXT };
    case "boolean":
      return { type: ["boolean", "null"] };
    case "integer":
      return { type: ["integer", "null"], minimum: option.min ?? 0, maximum: option.max };
    case "choice":
      return { enum: [...option.choices, null] };
    case "list":
      return { type: ["array", ...TEXT] };
    case "data":
      return {};
  }
}

/** @param shapes What an option's declaration does not tell. */
function objectOf<O extends Options>(
  options: O,
  shapes: Partial<Record<keyof O, Schema>>,
  required?: (keyof O)[],
): Schema {
  const properties = Object.entries(options).map(([key, option]) => [
    key,
    { description: option.help, ...(shapes[key] ?? shapeOf(option)), default: option.default },
  ]);
  return {
    type: required ? "object" : ["object", "null"],
    properties: Object.fromEntries(properties),
    required,
    additionalProperties: false,
  };
}

const mappingOf = (values: Schema): Schema => ({ type: ["object", "null"], additionalProperties: values });
const listOfEntries = (items: Schema): Schema => ({ type: ["array", "null"], items });

/** The JSON Schema of `.shipgate.yml`. */
export function settingsSchema(): string {
  const rules = mappingOf({ enum: [...RULE_LEVELS, true, false] });
  // A section's title is understood too, so the names are only offered.
  const sections = mappingOf({ type: "string", examples: PLACEMENT_NAMES });
  const generated = {
    output: { type: "string" },
    generator: { enum: GENERATORS.map(({ name }) => name) },
    spec: { type: ["string", "object", "null"] },
  };
  const settings = objectOf(SETTINGS_OPTIONS, {
    rules,
    overrides: listOfEntries(objectOf(OVERRIDE_OPTIONS, { rules }, ["paths"])),
    "label-schema": mappingOf({ enum: LABEL_TYPES }),
    "release-notes": objectOf(NOTES_OPTIONS, { types: sections, scopes: sections, labels: sections }),
    generated: listOfEntries(objectOf(GENERATED_OPTIONS, generated, ["output", "generator"])),
  });
  const schema = { $schema: "http://json-schema.org/draft-07/schema#", title: "shipgate settings", ...settings };
  return `${JSON.stringify(schema, null, 2)}\n`;
}
