import { addOption } from "../../edits.ts";
import { headOf, mayHideOptions, packageCalls } from "../../model/packages.ts";
import { seenBy } from "../../model/traces.ts";
import type { DockerfileRule } from "../../rule.ts";

const TURNED_OFF = /Install-Recommends[\s="'\\]{1,8}(?:false|no|0|off)/i;

export const aptRecommends: DockerfileRule = {
  name: "dockerfile/apt-recommends",
  aliases: ["DL3015"],
  severity: "info",
  preset: "strict",
  fix: "unsafe",
  summary: "`apt-get install` lacks `--no-install-recommends`.",
  reason: "apt then installs packages that nothing in the image needs.",
  examples: {
    bad: "FROM debian:12\nRUN apt-get install -y git\n",
    good: "FROM debian:12\nRUN apt-get install --no-install-recommends -y git\n",
    fixed: "FROM debian:12\nRUN apt-get install --no-install-recommends -y git\n",
  },
  check(dockerfile, report) {
    const isTurnedOff = seenBy(dockerfile, ({ instruction }) => TURNED_OFF.test(dockerfile.file.slice(instruction)));
    for (const call of packageCalls(dockerfile, "apt")) {
      const { action, given, step } = call;
      if (action !== "install" || given.has("--no-install-recommends") || isTurnedOff(step) || mayHideOptions(call))
        continue;
      const edits = addOption(dockerfile, step, call.actionAt, "--no-install-recommends");
      report({
        at: headOf(call),
        message: "apt also installs every package that these recommend.",
        suggestion: "Add `--no-install-recommends`, and name what you still need, such as `ca-certificates`.",
        fix: { description: "Add `--no-install-recommends`", safe: false, edits },
      });
    }
  },
};
