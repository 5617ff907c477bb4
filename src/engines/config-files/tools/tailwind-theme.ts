import { isDataMap, type Data, type DataMap } from "../../../core/yaml/data.ts";
import { scalarText } from "../syntax/values.ts";

const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]" };

/** Whether a value stays inside its declaration: no `;`, brace, escape or comment, and nothing left open. */
export function isCssValue(text: string): boolean {
  if (text.trim() === "" || /[\p{Cc}\\;{}]|\/\*/u.test(text)) return false;
  const open: string[] = [];
  for (const character of text.replace(/"[^"]*"|'[^']*'/g, "")) {
    if (CLOSERS[character]) open.push(CLOSERS[character]);
    else if (`"')]`.includes(character) && open.pop() !== character) return false;
  }
  return open.length === 0;
}

/** `{ color: { brand: red } }` is `--color-brand: red`. A value that is no text or list of texts is `undefined`. */
export function themeVariables(theme: DataMap, prefix = "-"): [name: string, value: string | undefined][] {
  return Object.entries(theme).flatMap(([key, value]): [string, string | undefined][] => {
    const name = key === "DEFAULT" ? prefix : `${prefix}-${key.replace(/^--/, "")}`;
    if (isDataMap(value)) return themeVariables(value, name);
    const parts = ([value ?? "initial"].flat() as Data[]).map(scalarText);
    return [[name, parts.includes(undefined) ? undefined : parts.join(", ")]];
  });
}
