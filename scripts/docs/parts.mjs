import fs from "node:fs";
import { optionHelp } from "../../build/cli/help.js";

export const NOTICE = "Made by `npm run docs` from the declarations in src/. Edit those, not this file.";

export function table(header, rows) {
  const cell = (text) => text.replaceAll("|", "\\|").replace(/`[^`]*`|</g, (part) => (part === "<" ? "&lt;" : part));
  return [header, header.map(() => "---"), ...rows].map((cells) => `| ${cells.map(cell).join(" | ")} |`).join("\n");
}

const TYPES = { string: "text", boolean: "`true`, `false`", integer: "number", list: "list", data: "YAML" };

export function optionsTable(heading, options) {
  const valuesOf = (option) => option.choices?.map((choice) => `\`${choice}\``).join(", ") ?? TYPES[option.type];
  const rows = Object.entries(options).map(([key, option]) => [`\`${key}\``, valuesOf(option), optionHelp(option)]);
  return table([heading, "Values", "Meaning"], rows);
}

/** A written page with the text between each `<!-- made:NAME -->` and `<!-- /made -->` replaced. */
export function filled(file, blocks) {
  let text = fs.readFileSync(file, "utf8");
  for (const [name, block] of Object.entries(blocks)) {
    const place = new RegExp(`(<!-- made:${name} -->\n)[^]*?(<!-- /made -->)`);
    if (!place.test(text)) throw new Error(`${file} has no place for ${name}`);
    text = text.replace(place, (_all, start, end) => `${start}\n${block}\n\n${end}`);
  }
  return { [file]: text };
}
