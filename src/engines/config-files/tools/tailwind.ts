import { quote } from "../../../core/words.ts";
import type { DataMap } from "../../../core/yaml/data.ts";
import { matching, type Fields } from "../fields.ts";
import { found, type Project } from "../project/project.ts";
import { Code, merge, paragraphs, when } from "../syntax/values.ts";
import { defineTemplate } from "../template.ts";
import { isCssValue, themeVariables } from "./tailwind-theme.ts";
import { chooseFile, syntaxOption, toolArtefact } from "./tool.ts";

const FILES = { css: "tailwind.css", js: "tailwind.config.mjs", ts: "tailwind.config.ts" };

const OPTIONS = {
  syntax: {
    ...syntaxOption(FILES),
    help: "`css` is for version 4, and `js` and `ts` for 3. By default that of the output's name, or of the project's version, or `css`.",
  },
  content: {
    type: "list",
    placeholder: "GLOB",
    help: "Files that use classes. Version 4 finds them itself, and takes more from the stylesheet's folder.",
  },
  "dark-mode": {
    type: "choice",
    choices: ["media", "class"],
    default: "media",
    help: "`class` follows a `dark` class, not the system.",
  },
  plugins: { type: "list", placeholder: "PACKAGE", help: "Plugins, such as `@tailwindcss/typography`." },
} as const;

export function tailwindMajor(project: Project): "3" | "4" | undefined {
  const version = project.versionOf("tailwindcss");
  if (version === undefined) return undefined;
  return /^\D{0,2}3\b/.test(version) ? "3" : "4";
}

function themeLines(fields: Fields<typeof OPTIONS>, settings: DataMap): string[] {
  if ("theme" in settings) {
    const mend = "For version 4 give theme variables, such as `color: { brand: teal }`, or use the syntax `js`.";
    fields.refuse("settings", "has the `theme` key of version 3", mend);
    return [];
  }
  return themeVariables(settings).flatMap(([name, value]) => {
    if (/^--[\w-]*[\w*]$/.test(name) && value !== undefined && isCssValue(value)) return `  ${name}: ${value};`;
    const mend = "Use letters, digits and hyphens in its name, and one CSS value with no `;`, brace or comment.";
    fields.refuse("settings", `cannot set ${quote(name)}`, mend);
    return [];
  });
}

function stylesheet(fields: Fields<typeof OPTIONS>, settings: DataMap, plugins: readonly string[]): string {
  const theme = themeLines(fields, settings);
  const source = (glob: string) => (glob.startsWith("!") ? `@source not "${glob.slice(1)}";` : `@source "${glob}";`);
  return paragraphs(
    ["/* For Tailwind CSS 4. */", '@import "tailwindcss";'],
    [...fields.get("content").map(source), ...plugins.map((name) => `@plugin "${name}";`)],
    when(fields.get("dark-mode") === "class", "@custom-variant dark (&:where(.dark, .dark *));"),
    when(theme.length > 0, "@theme {", ...theme, "}"),
  );
}

export const tailwindGenerator = defineTemplate({
  title: "Tailwind config",
  options: OPTIONS,
  checks: {
    content: matching(/^[^\p{Cc}"\\]+$/u, "Use a pattern with `/`, and with no quote or backslash."),
    plugins: matching(/^(?:@[a-z\d][\w.-]*\/)?[a-z\d][\w.-]*$/, "Use the name of an npm package."),
  },
  settings: "For version 4, theme variables, such as `color: { brand: teal }`. For version 3, merged over our config.",
  build(inputs) {
    const { fields, project, settings } = inputs;
    const installed = tailwindMajor(project);
    const file = chooseFile(
      FILES,
      inputs,
      found(installed && (installed === "3" ? "js" : "css"), "package.json (tailwindcss)"),
    );
    const major = file.syntax === "css" ? "4" : "3";
    if (installed && installed !== major) {
      const evidence = `This file is for Tailwind CSS ${major}, and \`package.json\` names ${installed}.`;
      fields.review("tailwind-version", evidence, `Use the syntax \`${installed === "3" ? "js" : "css"}\`.`);
    }
    const plugins = fields.get("plugins");
    const packages = [`tailwindcss@${major}`, ...when(major === "4", "@tailwindcss/postcss"), ...plugins];
    if (major === "4") return toolArtefact(file, "Tailwind CSS 4", packages, stylesheet(fields, settings, plugins));
    const imports = Object.fromEntries(plugins.map((name, index) => [`plugin${index + 1}`, name]));
    const config = {
      content: fields.or("content", undefined, ["./*.html", "./src/**/*.{html,js,jsx,ts,tsx,vue,svelte}"]),
      darkMode: fields.get("dark-mode"),
      theme: { extend: {} },
      plugins: Object.keys(imports).map((name) => new Code(name)),
    };
    return toolArtefact(file, "Tailwind CSS 3", packages, {
      imports,
      type: ["Config", "tailwindcss"],
      value: merge(config, settings),
    });
  },
});
