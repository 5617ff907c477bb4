import { parseShell } from "../../../core/shell/parse.ts";
import { isDataMap, type Data } from "../../../core/yaml/data.ts";

export const asList = (value: Data | undefined): Data[] =>
  Array.isArray(value) ? value : value === undefined || value === null ? [] : [value];

const isSingle = (value: Data) => typeof value !== "object";

export const linesOf = (text: string) =>
  text
    .split(/\r\n?|\n/)
    .map((line) => line.trim())
    .filter(Boolean);

/** A YAML list or lines of text, with numbers as the text that they were meant to be. */
export function namesOf(value: Data): Data {
  return typeof value === "string"
    ? linesOf(value)
    : asList(value).map((item) => (isSingle(item) ? String(item) : item));
}

/** Lines of text become items, unless a command spans several or a line's blanks may matter. */
function splitScript(text: string): string[] {
  const lines = text.split(/\r?\n/).filter((line) => line.trim() !== "");
  const standsAlone = (line: string) => !/^\s|<</.test(line) && !line.endsWith("\\") && !parseShell(line).error;
  return lines.every(standsAlone) ? lines : [text];
}

/** YAML reads `- echo a: b` as a mapping, though its writer meant a command. */
function commandOf(item: Data): Data {
  if (!isDataMap(item)) return isSingle(item) ? String(item) : item;
  const [first, ...rest] = Object.entries(item);
  return first && rest.length === 0 && (first[1] === null || isSingle(first[1]))
    ? `${first[0]}: ${String((first[1] as string | null) ?? "")}`.trimEnd()
    : item;
}

export function scriptOf(value: Data | undefined): Data[] {
  const items = typeof value === "string" ? splitScript(value) : asList(value).map(commandOf);
  return items.filter((item) => item !== null && (typeof item !== "string" || item.trim() !== ""));
}

/** A mapping, or `NAME=value` lines. What is neither is passed on for the validator to refuse. */
export function variablesOf(value: Data): Data {
  if (isDataMap(value)) {
    return Object.fromEntries(
      Object.entries(value).map(([name, each]) => [name, each === null ? "" : isSingle(each) ? String(each) : each]),
    );
  }
  const variables: [string, Data][] = [];
  for (const item of typeof value === "string" ? linesOf(value) : asList(value)) {
    const [, name, text] = (typeof item === "string" ? /^([^=\s]+)\s*=(.*)$/s.exec(item) : null) ?? [];
    if (name !== undefined) variables.push([name, text!.trim()]);
    else if (isDataMap(item)) variables.push(...Object.entries(item));
    else return value;
  }
  return variablesOf(Object.fromEntries(variables));
}
