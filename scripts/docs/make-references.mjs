import { fence } from "../../build/core/text/markdown.js";
import { traitsOf } from "../../build/report/rules-text.js";
import { GENERATORS } from "../../build/tasks/generate/index.js";
import { allRules } from "../../build/tasks/rules.js";
import { NOTICE, optionsTable, table } from "./parts.mjs";

const TITLES = {
  dockerfile: "Dockerfile rules",
  prometheus: "Prometheus rules",
  "gitlab-ci": "GitLab pipeline rules",
  "cross-file": "Rules across files",
  shipgate: "Rules about the run itself",
};

const page = (title, ...blocks) => `${[`<!-- ${NOTICE} -->`, `# ${title}`, ...blocks].join("\n\n")}\n`;
const prose = (text) => text.replace(/`[^`]*`|[<*]/g, (part) => ({ "<": "&lt;", "*": "\\*" })[part] ?? part);

function ruleSection(rule, engine) {
  const { bad, good, path = "" } = rule.examples ?? {};
  const language = /dockerfile/i.test(path || engine) ? "dockerfile" : "yaml";
  const aliases = rule.aliases?.length
    ? ` Also known as ${rule.aliases.map((alias) => `\`${alias}\``).join(", ")}.`
    : "";
  const isShowable = bad !== undefined && bad.length < 2000 && !/[\0-\x08\r\uFEFF]/.test(bad);
  const examples = isShowable ? ["Reported:", fence(bad, language), "Passes:", fence(good, language)] : [];
  return [`## ${rule.name}`, prose(`${rule.summary} ${rule.reason}`) + aliases, ...examples].join("\n\n");
}

function rulesPage(engine, rules) {
  const rows = rules.map((rule) => [
    `[${rule.name}](#${rule.name.replace("/", "")})`,
    traitsOf(rule),
    (rule.aliases ?? []).join(", "),
    rule.summary,
  ]);
  return page(
    TITLES[engine],
    table(["Rule", "Default", "Aliases", "Finds"], rows),
    ...rules.map((rule) => ruleSection(rule, engine)),
  );
}

export async function files() {
  const rules = await allRules();
  const engines = [...new Set(rules.map(({ name }) => name.split("/")[0]))];
  const rulesOf = (engine) => rules.filter(({ name }) => name.startsWith(`${engine}/`));
  const generators = await Promise.all(
    GENERATORS.map(
      async ({ name, summary, load }) => `## ${name}\n\n${summary}\n\n${optionsTable("Key", (await load()).options)}`,
    ),
  );
  return {
    "docs/rules/README.md": page(
      "Rules",
      "`shipgate rules NAME` explains one rule, by its name or an alias. [Settings](../settings.md) turn rules on and off.",
      table(
        ["Page", "Rules"],
        engines.map((engine) => [`[${TITLES[engine]}](${engine}.md)`, String(rulesOf(engine).length)]),
      ),
    ),
    ...Object.fromEntries(engines.map((engine) => [`docs/rules/${engine}.md`, rulesPage(engine, rulesOf(engine))])),
    "docs/generators.md": page(
      "Generator reference",
      "Each key goes in a YAML or JSON spec (`--spec FILE`), and is also a flag. A list may be a YAML list or lines of text.",
      ...generators,
    ),
  };
}
