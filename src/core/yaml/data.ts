import { isNull, type YamlNode } from "./nodes.ts";

export type Data = string | number | boolean | null | Data[] | DataMap;
export interface DataMap {
  [key: string]: Data;
}

export function isDataMap(value: Data | undefined): value is DataMap {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Plain values for settings and specs. A number that would lose its spelling (`1.10`, `007`) stays text. */
export function toData(node: YamlNode): Data {
  if (node.kind === "seq") return node.items.map(toData);
  if (node.kind === "map") return Object.fromEntries([...node.entries].map(([key, pair]) => [key, toData(pair.value)]));
  if (isNull(node)) return null;
  if (node.style !== "plain" || node.tag === "!!str") return node.text;
  if (/^(?:true|false)$/i.test(node.text)) return node.text.toLowerCase() === "true";
  const number = Number(node.text);
  return Number.isFinite(number) && String(number) === node.text ? number : node.text;
}
