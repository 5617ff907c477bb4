import { quote } from "../../../../core/words.ts";
import { addOption } from "../../edits.ts";
import { headOf, mayHideOptions, packageCalls } from "../../model/packages.ts";
import { hasInput, isForgiven } from "../../model/prompts.ts";
import { seenBy } from "../../model/traces.ts";
import type { DockerfileRule } from "../../rule.ts";

const IDS: Record<string, string> = { yum: "DL3030", dnf: "DL3038", zypper: "DL3034" };
const RPM_ACTIONS = /^(?:(?:group|local|re)?install|(?:group|module) install)$/;
const ZYPPER_ACTIONS = /^(?:install|in|remove|rm|source-install|si|patch)$/;
const YES = ["-y", "--assumeyes", "--assumeno", "--no-confirm", "--non-interactive", "-n"];

export const installWithoutYes: DockerfileRule = {
  name: "dockerfile/install-without-yes",
  aliases: Object.values(IDS),
  severity: "warning",
  fix: "safe",
  summary: "yum, dnf or zypper installs without `-y`.",
  reason: "They ask before they install, and a build has nobody to answer.",
  examples: {
    bad: "FROM fedora:42\nRUN dnf install git\n",
    good: "FROM fedora:42\nRUN dnf install -y git\n",
    fixed: "FROM fedora:42\nRUN dnf install -y git\n",
  },
  check(dockerfile, report) {
    const calls = packageCalls(dockerfile, "yum", "dnf", "zypper");
    if (calls.length === 0) return;
    const isConfigured = seenBy(dockerfile, ({ instruction }) =>
      /assumeyes ?= ?(?:1|true|yes)/i.test(dockerfile.file.slice(instruction)),
    );
    for (const call of calls) {
      const { manager, given, command, step, packages } = call;
      const action = /^(?:group|module)$/.test(call.action) ? `${call.action} ${packages[0]?.value}` : call.action;
      if (!(manager === "zypper" ? ZYPPER_ACTIONS : RPM_ACTIONS).test(action) || given.has(...YES)) continue;
      if (mayHideOptions(call) || isConfigured(step) || hasInput(command)) continue;
      report({
        at: headOf(call),
        aliases: [IDS[manager]!],
        message: `${quote(`${command.name} ${action}`)} lacks \`-y\`, so it stops to ask.`,
        suggestion: "Add `-y`.",
        fix: {
          description: "Add `-y`",
          safe: !isForgiven(call),
          edits: addOption(dockerfile, step, call.actionAt, "-y"),
        },
      });
    }
  },
};
