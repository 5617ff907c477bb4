import type { Fields } from "./fields.ts";
import { found, RUNTIMES } from "./project/project.ts";
import { entriesOf, merge, type Value } from "./syntax/values.ts";
import { writeYaml } from "./syntax/yaml.ts";
import { defineTemplate } from "./template.ts";
import { eventsIn, WORKFLOW_CHECKS, WORKFLOW_OPTIONS, type WorkflowOptions } from "./workflow-options.ts";
import { workflowSteps } from "./workflow-steps.ts";

function filterOf(event: string, fields: Fields<WorkflowOptions>): Value {
  if (event === "schedule") return [{ cron: fields.get("cron") }];
  if (event === "release") return { types: ["published"] };
  const branches = event === "push" ? fields.get("branches") : [];
  return branches.length > 0 ? { branches } : {};
}

export const workflowGenerator = defineTemplate({
  title: "Workflow",
  options: WORKFLOW_OPTIONS,
  checks: WORKFLOW_CHECKS,
  settings: "Merged over the workflow, whose job is `build`: a list replaces ours, and `null` removes a key.",
  build({ fields, project, settings }) {
    const name = fields.get("name");
    const events = fields.get("trigger").flatMap(eventsIn);
    const versioned = RUNTIMES.find((runtime) => fields.given(`${runtime}-version`));
    const runtime = fields.or("runtime", found(versioned, `${versioned}-version`) ?? project.runtime, "node");
    const workflow = {
      name,
      on: Object.fromEntries(events.map((event) => [event, filterOf(event, fields)])),
      permissions: { contents: "read" },
      jobs: {
        build: {
          "runs-on": fields.get("runner"),
          "timeout-minutes": 30,
          steps: workflowSteps(runtime, project, fields),
        },
      },
    };
    for (const key of ["build-command", "test-command"] as const) {
      if (!/\$\{\{\s*github\.(?:event\.|head_ref)/.test(fields.given(key) ?? "")) continue;
      const evidence = `\`${key}\` puts text of the event into a script, where it would run as code.`;
      fields.review(`${key}-injection`, evidence, "Pass it through `env` in `settings`, and use the variable.");
    }
    const sections = entriesOf(merge(workflow, settings)).map(([key, value]) => writeYaml({ [key]: value }));
    // After a block of text, a blank line could become part of it.
    const text = sections
      .reduce((above, section) => above + (above.endsWith("\n\n") ? "" : "\n") + section, "")
      .slice(1);
    return { text, language: "yaml", fileName: ".github/workflows/ci.yml", target: "GitHub Actions" };
  },
});
