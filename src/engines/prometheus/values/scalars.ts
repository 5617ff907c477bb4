import { isNull, type YamlNode, type YamlScalar } from "../../../core/yaml/nodes.ts";

const isUntyped = (node: YamlScalar) => node.style === "plain" && node.tag !== "!!str";

/** YAML 1.1, as go-yaml reads it. */
export function booleanOf(node: YamlNode | undefined): boolean | undefined {
  if (node?.kind !== "scalar" || !isUntyped(node)) return undefined;
  if (/^(?:y|Y|yes|Yes|YES|true|True|TRUE|on|On|ON)$/.test(node.text)) return true;
  return /^(?:n|N|no|No|NO|false|False|FALSE|off|Off|OFF)$/.test(node.text) ? false : undefined;
}

export function parseNumber(text: string): number | undefined {
  const match = /^([-+]?)(0x[\da-f]+|0o[0-7]+|0b[01]+|(?:\.\d+|\d+(?:\.\d*)?)(?:e[-+]?\d+)?)$/i.exec(
    text.startsWith("_") ? text : text.replaceAll("_", ""),
  );
  if (!match) return undefined;
  const size = /^0[0-7]+$/.test(match[2]!) ? parseInt(match[2]!, 8) : Number(match[2]);
  return match[1] === "-" ? -size : size;
}

export function numberOf(node: YamlNode | undefined): number | undefined {
  return node?.kind === "scalar" && isUntyped(node) ? parseNumber(node.text) : undefined;
}

/** What a Go string field receives: null is empty, and `!!binary` is decoded. */
export function stringOf(node: YamlNode | undefined): string {
  if (node?.kind !== "scalar" || isNull(node)) return "";
  return node.tag === "!!binary" ? Buffer.from(node.text, "base64").toString() : node.text;
}

export function isUtf8(node: YamlScalar): boolean {
  return node.tag !== "!!binary" || !stringOf(node).includes("\uFFFD");
}

export function isSize(text: string): boolean {
  const unsigned = text.replace(/^[-+]/, "");
  if (unsigned === "0") return true;
  const madeOf = (unit: string) => new RegExp(String.raw`^(?:(?:\d+(?:\.\d*)?|\.\d+)(?:[KMGTPE]${unit})?B)+$`);
  return madeOf("").test(unsigned) || madeOf("i").test(unsigned);
}

export const isLegacyLabelName = (name: string) => /^[a-zA-Z_]\w*$/.test(name);
