import type { ShellCommand } from "../../../../core/shell/script.ts";
import { quote } from "../../../../core/words.ts";
import { addOption } from "../../edits.ts";
import { copyOf } from "../../model/copies.ts";
import { headOf, mayHideOptions, packageCalls, type PackageCall } from "../../model/packages.ts";
import { hasInput, isForgiven, stopsBuild } from "../../model/prompts.ts";
import { isSetIn } from "../../model/shell-words.ts";
import { seenBy } from "../../model/traces.ts";
import type { Step } from "../../model/types.ts";
import type { DockerfileRule } from "../../rule.ts";

/** These ask only when there is something to do, so a build may pass today. */
const MAY_ASK = new Set([
  "upgrade",
  "dist-upgrade",
  "full-upgrade",
  "build-dep",
  "remove",
  "purge",
  "autoremove",
  "reinstall",
]);
const ASSUMES_YES = /Assume-Yes[\s="'\\]{1,8}(?:true|yes|1|on|enable)|\bquiet[\s="'\\]{1,8}[2-9]/i;
const NEVER_ASKS = [
  "-s",
  "--simulate",
  "--dry-run",
  "--just-print",
  "--no-act",
  "--print-uris",
  "--assume-no",
  "--trivial-only",
  "-h",
  "--help",
];
/** Images for CI, whose apt is set to assume yes. */
const PRECONFIGURED = /^(?:cimg|circleci)\//;

function saysYes(call: PackageCall): boolean {
  const { given } = call;
  const quiet = given.options.filter(({ name }) => ["-q", "--quiet", "--silent"].includes(name));
  return (
    given.has("-y", "--yes", "--assume-yes", ...NEVER_ASKS) ||
    quiet.reduce((level, { value }) => (value ? Number(value) : level + 1), 0) >= 2 ||
    given.has("-2", "-c", "--config-file") ||
    given.values("-o", "--option").some((option) => ASSUMES_YES.test(option)) ||
    hasInput(call.command) ||
    mayHideOptions(call)
  );
}

/** With no package, these have nothing to do, unless they are told to tidy up or mend. */
const hasNothingToDo = ({ action, packages, given, command }: PackageCall) =>
  ["install", "reinstall", "remove", "purge"].includes(action) &&
  packages.length === 0 &&
  !given.has("-f", "--fix-broken", "--auto-remove", "--autoremove", "-U", "--update") &&
  !command.wrappers.some(({ value }) => value.endsWith("xargs")) &&
  !command.args.some(({ dynamic }) => dynamic);

/** Whether the step writes the answer into apt's configuration, or brings in a file that may hold it. */
function configuresYes(step: Step, text: string): boolean {
  const { keyword } = step.instruction;
  if (keyword === "RUN")
    return /apt\.conf/.test(text) && (ASSUMES_YES.test(text) || step.script.commands.some(movesConfig));
  if (keyword !== "COPY" && keyword !== "ADD") return false;
  const { sources, target } = copyOf(step);
  return /^\/etc\/apt(?:\/?$|\/apt\.conf)/.test(target.value) && (sources.length > 0 || ASSUMES_YES.test(text));
}

const movesConfig = ({ name, args }: ShellCommand) =>
  ["cp", "mv", "ln", "install"].includes(name) && /apt\.conf/.test(args.at(-1)?.value ?? "");

export const aptWithoutYes: DockerfileRule = {
  name: "dockerfile/apt-without-yes",
  aliases: ["DL0002", "DL3014"],
  severity: "error",
  fix: "safe",
  summary: "`apt-get install` lacks `-y`.",
  reason:
    "apt asks before it installs dependencies. A build has nobody to answer, so apt gives up and the build fails.",
  examples: {
    bad: "FROM debian:12\nRUN apt-get update && apt-get install curl\n",
    good: "FROM debian:12\nRUN apt-get update && apt-get install -y curl\n",
    fixed: "FROM debian:12\nRUN apt-get update && apt-get install -y curl\n",
  },
  check(dockerfile, report) {
    const asking = packageCalls(dockerfile, "apt").filter(
      (call) => (call.action === "install" || MAY_ASK.has(call.action)) && !saysYes(call) && !hasNothingToDo(call),
    );
    if (asking.length === 0) return;
    const isConfigured = seenBy(dockerfile, (step) => configuresYes(step, dockerfile.file.slice(step.instruction)));
    for (const call of asking) {
      const { step, command, action } = call;
      if (isConfigured(step) || isSetIn(step, "APT_CONFIG") || PRECONFIGURED.test(step.stage.image?.repository ?? ""))
        continue;
      const installs = action === "install";
      const goesOn = isForgiven(call);
      report({
        at: headOf(call),
        identity: `${action} ${call.packages[0]?.value}`,
        // `apt-get -f install` with no package may find nothing to mend.
        ...((!installs || goesOn || (call.given.has("-f", "--fix-broken") && call.packages.length === 0)) && {
          severity: "warning",
        }),
        aliases: !installs ? [] : command.name === "apt-get" ? ["DL0002", "DL3014"] : ["DL0002"],
        message: `${quote(`${command.name} ${action}`)} lacks \`-y\`, so ${goesOn ? "it gives up" : "the build fails"} as soon as apt asks to go on.`,
        suggestion: "Add `-y`.",
        fix: {
          description: "Add `-y`",
          safe: installs ? !goesOn : stopsBuild(call),
          edits: addOption(dockerfile, step, call.actionAt, "-y"),
        },
      });
    }
  },
};
