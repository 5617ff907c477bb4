import { changesUser } from "../../../../core/shell/wrappers.ts";
import { insert } from "../../../../core/text/edits.ts";
import { endOfScript, joiner } from "../../edits.ts";
import { keepsOut } from "../../model/cleanup.ts";
import { headOf, packageCalls } from "../../model/packages.ts";
import { byStep, followedBy } from "../../model/traces.ts";
import { runsAsRoot } from "../../model/types.ts";
import type { DockerfileRule } from "../../rule.ts";

const REMOVAL = "rm -rf /var/lib/apt/lists/*";
const READS_IMAGE = new Set(["CMD", "ENTRYPOINT", "COPY"]);

export const aptListsLeft: DockerfileRule = {
  name: "dockerfile/apt-lists-left",
  aliases: ["DL0003", "DL3009"],
  severity: "info",
  fix: "safe",
  summary: "apt's package lists stay in a layer of the final image.",
  reason: "They take tens of megabytes and soon go stale. Removing them in a later RUN frees nothing.",
  examples: {
    bad: "FROM debian:12\nRUN apt-get update && apt-get install -y curl\n",
    good: `FROM debian:12\nRUN apt-get update && apt-get install -y curl && ${REMOVAL}\n`,
    fixed: `FROM debian:12\nRUN apt-get update && apt-get install -y curl && ${REMOVAL}\n`,
  },
  check(dockerfile, report) {
    const steps = byStep(packageCalls(dockerfile, "apt"));
    if (steps.size === 0) return;
    const mayBeNeeded = followedBy(
      dockerfile,
      ({ instruction: { keyword, rest } }) =>
        keyword === "RUN" || (READS_IMAGE.has(keyword) && /\bapt\b/.test(rest.text)),
    );
    const isReliedOn = followedBy(dockerfile, (step) => (steps.get(step)?.[0]?.action ?? "update") !== "update");
    for (const [step, calls] of steps) {
      const update = calls.findLast(({ action }) => action === "update");
      const install = calls.find(({ action }) => action === "install");
      const call = install ?? update;
      if (!call || !(step.stage.shipped || step.deferred)) continue;
      const from = (update ?? call).command.start;
      const cleans = calls.some(({ action, command }) => /^dist-?clean$/.test(action) && command.start > from);
      if (cleans || keepsOut(step, ["/var/lib/apt/lists"], from)) continue;
      // A step that needs `sudo` for apt may not remove apt's files without it.
      const mayRemove = runsAsRoot(step.state) && !calls.some(({ command }) => changesUser(command));
      const end = mayRemove && !isReliedOn(step) ? endOfScript(step) : undefined;
      report({
        at: headOf(call),
        aliases: [...(install ? ["DL0003"] : []), ...(update ? ["DL3009"] : [])],
        strictOnly: !install,
        message: "apt's package lists are left in the image.",
        suggestion: `Run \`apt-get update\`, the install and \`${REMOVAL}\` in one RUN, or mount a cache on \`/var/lib/apt\`.`,
        fix: {
          description: "Remove the lists in the same RUN",
          // A script in a later RUN, or the start command, may install from these lists.
          safe: !mayBeNeeded(step),
          edits: end === undefined ? [] : [insert(end, joiner(dockerfile, step.instruction) + REMOVAL)],
        },
      });
    }
  },
};
