import { didYouMean } from "../../../core/nearest.ts";
import { compileRe2 } from "../../../core/re2.ts";
import { listOf, quote } from "../../../core/words.ts";
import type { Faults } from "./faults.ts";
import { measure } from "./merge.ts";
import { typePlain } from "./scalars.ts";
import { contentOf, entriesOf, flatten, get, isScalar, placeOf, textOf, unknownAt } from "./values.ts";
import type { Entry, Place, Scalar, Value } from "./values.ts";

const KINDS: Readonly<Record<string, readonly Value["kind"][]>> = {
  number: ["integer", "float"],
  boolean: ["boolean"],
  array: ["list"],
};

/** The inputs of one `include`, and its place. */
export interface Call {
  place: Place;
  inputs?: Value;
}

export function vagueText(expression: string, place: Place): Scalar {
  return { kind: "string", text: `$[[ ${expression} ]]`, vague: true, ...placeOf(place) };
}

const typeOf = (spec: Value) => textOf(get(spec, "type")) ?? "string";

/** A string input takes anything as text, and the other types read a string as JSON. */
function coerce(value: Value, type: string): Value {
  if (value.kind === "unknown" || value.kind === "reference") return value;
  if (type === "string") {
    measure(value);
    return isScalar(value)
      ? { ...value, kind: "string" }
      : { kind: "string", text: contentOf(value), ...placeOf(value) };
  }
  if (value.kind !== "string") return value;
  if (value.vague || value.text.startsWith("[")) return unknownAt(value);
  const isJson = /^(?:true|false|-?\d+(?:\.\d+)?)$/.test(value.text);
  return isJson ? { ...value, kind: typePlain(value.text).kind as Scalar["kind"] } : value;
}

/** Holds a default or a given value to its input's type, options and pattern. A wrong one becomes unknown. */
export function acceptInput({ key, value: spec }: Entry, written: Value, faults: Faults): Value {
  const type = typeOf(spec);
  const value = coerce(written, type);
  if (value.kind === "unknown" || value.kind === "reference" || (isScalar(value) && value.vague)) return value;
  const refuse = (item: Value, why: string, suggestion: string) => {
    const shown = isScalar(item) ? quote(item.text) : `a ${item.kind}`;
    faults.add("invalid-input", item, `The input ${quote(key.text)} cannot be ${shown}: ${why}.`, suggestion);
    return unknownAt(item);
  };
  if (Object.hasOwn(KINDS, type) && !KINDS[type]!.includes(value.kind)) {
    return refuse(value, `its type is ${quote(type)}`, "Give a value of that type, or change the input's `type`.");
  }
  measure(value);
  const options = flatten(get(spec, "options")).flatMap((option) => (isScalar(option) ? [option.text] : []));
  const stranger = flatten(value).find((item) => isScalar(item) && !item.vague && !options.includes(item.text));
  if (options.length > 0 && isScalar(stranger)) {
    const suggestion = didYouMean(stranger.text, options) || "Use one of them, or add it to them.";
    return refuse(stranger, "that is not among its `options`", suggestion);
  }
  const pattern = textOf(get(spec, "regex"));
  if (pattern !== undefined && value.kind === "string" && compileRe2(pattern).regex?.test(value.text) === false) {
    return refuse(value, `that does not match ${quote(pattern)}`, "Change the value, or the input's `regex`.");
  }
  return value;
}

function refuseStrangers(declared: readonly Entry[], call: Call, faults: Faults): void {
  const names = new Set(declared.map(({ key }) => key.text));
  for (const { key } of entriesOf(call.inputs).filter((given) => !names.has(given.key.text))) {
    const suggestion = didYouMean(key.text, [...names]) || "Remove it, or declare it under `spec:inputs` in that file.";
    faults.add("invalid-input", key, `The included file has no input ${quote(key.text)}.`, suggestion);
  }
}

/**
 * The value of each declared input.
 * @param call Absent for a file that is checked alone, whose required inputs are then unknown.
 * @param complete False when the header has an include that could not be read.
 */
export function bindInputs(declared: readonly Entry[], call: Call | undefined, complete: boolean, faults: Faults) {
  const values = new Map<string, Value>();
  const missing: string[] = [];
  for (const input of declared) {
    const { key, value: spec } = input;
    const fallback = spec.kind === "mapping" ? spec.entries.get("default")?.value : undefined;
    const given = get(call?.inputs, key.text);
    const byDefault =
      fallback?.kind === "null" ? coerce(fallback, typeOf(spec)) : fallback && acceptInput(input, fallback, faults);
    const value = given ? acceptInput(input, given, faults) : byDefault;
    if (!value && !get(spec, "rules")) missing.push(quote(key.text));
    values.set(key.text, value ?? (typeOf(spec) === "string" ? vagueText(`inputs.${key.text}`, key) : unknownAt(key)));
  }
  if (!call || (call.inputs && call.inputs.kind !== "mapping")) return values;
  if (complete) refuseStrangers(declared, call, faults);
  if (missing.length > 0) {
    const message = `The included file requires the input${missing.length > 1 ? "s" : ""} ${listOf(missing)}.`;
    faults.add("invalid-input", call.place, message, "Give a value under `inputs`, or a `default` in that file.");
  }
  return values;
}
