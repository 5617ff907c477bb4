import { didYouMean } from "../../../core/nearest.ts";
import { quote } from "../../../core/words.ts";
import type { Faults } from "./faults.ts";
import { vagueText } from "./inputs.ts";
import { measure, TooLarge } from "./merge.ts";
import {
  contentOf,
  get,
  isScalar,
  partOf,
  unknownAt,
  type Entry,
  type Mapping,
  type Scalar,
  type Value,
} from "./values.ts";

const MAX_EXPRESSION = 1024;
const MAX_TEXT = 1024 * 1024;
const MAX_FUNCTIONS = 3;

/** What `$[[ … ]]` can name in one file. */
export interface Scope {
  inputs: ReadonlyMap<string, Value>;
  /** False when the header has an include that could not be read. */
  complete: boolean;
  component: readonly string[];
}

type Refusal = { why: string; suggestion: string };

function lookUp(access: string, { inputs, complete, component }: Scope, at: Scalar): Value | Refusal {
  const [, context, name = "", rest = ""] = /^(\w+)\.([^.[]+)(.*)$/.exec(access) ?? [];
  if (context === "component") {
    if (component.includes(name)) return vagueText(access, at);
    return {
      why: `${quote(name)} is not listed in \`spec:component\``,
      suggestion: "List it there. The fields are `name`, `sha`, `version` and `reference`.",
    };
  }
  if (context !== "inputs") return { why: "it names no input", suggestion: "Write it like `$[[ inputs.name ]]`." };
  let value = inputs.get(name) ?? (complete ? undefined : unknownAt(at));
  if (!value) {
    const suggestion = didYouMean(name, [...inputs.keys()]) || "Declare it under `spec:inputs`.";
    return { why: `this file declares no input ${quote(name)}`, suggestion };
  }
  for (const [step, index, key] of rest.matchAll(/\[(\d+)\]|\.([^.[]+)|./g)) {
    if (value.kind === "unknown") break;
    const item: Value | undefined = value.kind === "list" && index ? value.items[Number(index)] : undefined;
    value = key === undefined ? item : get(value, key);
    if (!value) return { why: `the input has nothing at ${quote(step)}`, suggestion: "Index only an array, from 0." };
  }
  return value;
}

function applyFunction(call: string, value: Value): Value | Refusal {
  const [truncate, from, length] = /^truncate\(\s*(\d+)\s*,\s*(\d+)\s*\)?$/.exec(call) ?? [];
  if (!truncate && call !== "expand_vars" && call !== "posix_escape") {
    return {
      why: `there is no function ${quote(call)}`,
      suggestion: "Use `expand_vars`, `posix_escape` or `truncate(OFFSET, LENGTH)`.",
    };
  }
  if (value.kind === "unknown") return value;
  if (value.kind !== "string") return { why: `${quote(call)} takes only a string`, suggestion: "Remove the function." };
  if (value.vague) return value;
  if (truncate) return { ...value, text: Array.from(value.text).splice(Number(from), Number(length)).join("") };
  if (call === "expand_vars") return { ...value, vague: value.text.includes("$") };
  return { ...value, text: value.text.replace(/[^\w.,:+/@\n-]/gu, "\\$&").replaceAll("\n", "'\n'") || "''" };
}

function evaluate(expression: string, scope: Scope, at: Scalar): Value | Refusal {
  const [access, ...calls] = expression.split("|").map((part) => part.trim());
  if (access!.length > MAX_EXPRESSION) return { why: "it is longer than 1 KB", suggestion: "Shorten it." };
  if (calls.length > MAX_FUNCTIONS) return { why: "it has more than 3 functions", suggestion: "Use 3 at most." };
  let result = lookUp(access!, scope, at);
  for (const call of calls) if (!("why" in result)) result = applyFunction(call, result);
  return result;
}

/** Each `$[[ … ]]` that lies on one line, but for `$[[ matrix.… ]]`, which GitLab fills in later. */
function* blocksOf(text: string) {
  for (let close = text.indexOf("]]"), from = 0; close >= 0; close = text.indexOf("]]", from)) {
    if (/\[\d+$/.test(text.slice(Math.max(from, close - 9), close)) && text[close + 2] === "]") close++;
    const open = text.slice(from, close).lastIndexOf("$[[");
    const expression = text.slice(from + open + 3, close).trim();
    const isBlock = open >= 0 && expression.length > 1 && !/\n|^matrix\./.test(expression);
    if (isBlock) yield { start: from + open, end: close + 2, expression };
    from = close + 2;
  }
}

function interpolateText(scalar: Scalar, scope: Scope, faults: Faults): Value {
  const { text } = scalar;
  if (scalar.kind !== "string" || !text.includes("$[[")) return scalar;
  let [filled, copied, vague] = ["", 0, false];
  for (const { start, end, expression } of blocksOf(text)) {
    let value = evaluate(expression, scope, scalar);
    if ("why" in value) {
      faults.add(
        "invalid-input",
        partOf(scalar, start, end),
        `${quote(text.slice(start, end))} cannot be filled in: ${value.why}.`,
        value.suggestion,
      );
      value = unknownAt(scalar);
    }
    if (end - start === text.length) return isScalar(value) ? { ...value, node: undefined } : value;
    if (value.kind === "unknown") value = vagueText(expression, scalar);
    measure(value);
    filled += text.slice(copied, start) + (isScalar(value) ? value.text : contentOf(value));
    vague ||= isScalar(value) && value.vague === true;
    copied = end;
    if (filled.length > MAX_TEXT) throw new TooLarge("has a string that inputs make longer than 1 MB");
  }
  return copied === 0 ? scalar : { ...scalar, text: filled + text.slice(copied), vague, node: undefined };
}

/** Fills in the keys and values of a file that has a header. A block that is a whole value keeps its input's type. */
export function interpolate(body: Mapping, scope: Scope, faults: Faults): Mapping {
  const fillKey = (key: Scalar): Scalar => {
    const filled = interpolateText(key, scope, faults);
    if (filled === key) return key;
    return {
      ...key,
      node: undefined,
      ...(isScalar(filled) ? { text: filled.text, vague: filled.vague } : { vague: true }),
    };
  };
  const fill = (value: Value): Value => {
    if (value.kind === "list") return { ...value, items: value.items.map(fill) };
    if (value.kind === "mapping") return fillMapping(value);
    if (value.kind !== "reference") return isScalar(value) ? interpolateText(value, scope, faults) : value;
    const path = value.path.map((text) => fillKey({ ...value, kind: "string", text }));
    return path.some(({ vague }) => vague) ? unknownAt(value) : { ...value, path: path.map(({ text }) => text) };
  };
  const fillMapping = (mapping: Mapping): Mapping => {
    const entries = new Map<string, Entry>();
    for (const entry of mapping.entries.values()) {
      const key = fillKey(entry.key);
      entries.set(key.text, { key, value: fill(entry.value) });
    }
    return { ...mapping, entries };
  };
  return fillMapping(body);
}
