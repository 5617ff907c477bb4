// Fills the tables of the written pages.
import { COMMANDS } from "../../build/cli/commands.js";
import { flagSyntax, optionHelp } from "../../build/cli/help.js";
import { CI_OUTPUTS } from "../../build/core/ci-options.js";
import { OVERRIDE_OPTIONS, SETTINGS_OPTIONS } from "../../build/core/settings-options.js";
import { fence } from "../../build/core/text/markdown.js";
import { ACTION_INPUTS, jobInputs } from "./inputs.mjs";
import { COMPONENTS } from "./make-templates.mjs";
import { filled, optionsTable, table } from "./parts.mjs";

const code = (text) => `\`${text}\``;

async function commandSection({ name, summary, load }) {
  const { usage, flags } = await load();
  const forms = usage.map((form) => `shipgate ${name} ${form}`.trimEnd()).join("\n");
  const rows = Object.entries(flags).map(([key, option]) => [code(flagSyntax(key, option)), optionHelp(option)]);
  const flagTable = rows.length > 0 ? [table(["Flag", "Meaning"], rows)] : [];
  return [`### ${name}`, summary, fence(forms, "text"), ...flagTable].join("\n\n");
}

function jobInputsTable() {
  const sets = Object.values(COMPONENTS).map(({ job, rules }) => jobInputs(job, rules, false));
  const defaultsOf = (name) => [...new Set(sets.map((set) => [set[name].default].flat().map(code).join(" or ")))];
  const rows = Object.entries(sets[0]).map(([name, { help }]) => [code(name), defaultsOf(name).join("; "), help]);
  return table(["Input", `Default for ${Object.keys(COMPONENTS).map(code).join("; ")}`, "Meaning"], rows);
}

export async function files() {
  const outputs = Object.entries(CI_OUTPUTS).map(([name, help]) => [code(name), help]);
  const shared = Object.entries(COMPONENTS).map(([name, { inputs }]) => [
    code(name),
    Object.keys(inputs).map(code).join(", "),
  ]);
  return {
    ...filled("docs/action.md", {
      inputs: optionsTable("Input", ACTION_INPUTS),
      outputs: table(["Output", "Meaning"], outputs),
    }),
    ...filled("docs/command.md", { commands: (await Promise.all(COMMANDS.map(commandSection))).join("\n\n") }),
    ...filled("docs/settings.md", {
      settings: optionsTable("Key", SETTINGS_OPTIONS),
      overrides: optionsTable("Key", OVERRIDE_OPTIONS),
    }),
    ...filled("gitlab-component/README.md", {
      "job-inputs": jobInputsTable(),
      "shared-inputs": table(["Component", "Inputs"], shared),
    }),
  };
}
