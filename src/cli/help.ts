import type { Option, Options } from "../core/generate/options.ts";
import { twoColumns } from "../report/terminal.ts";

const PLACEHOLDERS = { string: "TEXT", integer: "N", list: "ITEM", data: "YAML" };

export function flagSyntax(key: string, option: Option): string {
  if (option.type === "boolean")
    return option.default || /Default: `true`/.test(option.help) ? `--[no-]${key}` : `--${key}`;
  return `--${key} ${option.placeholder ?? (option.type === "choice" ? option.choices.join("|") : PLACEHOLDERS[option.type])}`;
}

export function optionHelp(option: Option): string {
  const fallback = [option.default ?? ""].flat().join(", ");
  return fallback === "" || /default/i.test(option.help) ? option.help : `${option.help} Default: \`${fallback}\`.`;
}

export function flagsHelp(options: Options): string {
  return twoColumns(Object.entries(options).map(([key, option]) => [flagSyntax(key, option), optionHelp(option)]));
}

export function commandHelp(name: string, summary: string, usage: readonly string[], flags: Options): string {
  const forms = usage.map((form, index) => `${index === 0 ? "Usage:" : "      "} shipgate ${name} ${form}`.trimEnd());
  const blocks = [summary, forms.join("\n"), ...(Object.keys(flags).length > 0 ? [`Flags:\n${flagsHelp(flags)}`] : [])];
  return `${blocks.join("\n\n")}\n`;
}
