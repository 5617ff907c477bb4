import { CORE_SCHEMA, dump } from "js-yaml";
import { entriesOf, isValueMap, type Value } from "./values.ts";

function withoutUnset(value: Value): Value {
  if (Array.isArray(value)) return value.map(withoutUnset);
  return isValueMap(value)
    ? Object.fromEntries(entriesOf(value).map(([key, item]) => [key, withoutUnset(item)]))
    : value;
}

/** YAML 1.2, which all of these tools read, and in which a workflow's `on` needs no quotes. */
export function writeYaml(value: Value): string {
  return dump(withoutUnset(value), { schema: CORE_SCHEMA, lineWidth: -1, noRefs: true, quoteStyle: "double" });
}
