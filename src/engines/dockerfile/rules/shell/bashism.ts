import type { BashFeature } from "../../../../core/shell/script.ts";
import { replace } from "../../../../core/text/edits.ts";
import { quote } from "../../../../core/words.ts";
import { dashLacksPipefail } from "../../model/known-images.ts";
import type { DockerfileRule } from "../../rule.ts";

/** What it is, ShellCheck's code for it, whether BusyBox has it, and the portable way. */
const FEATURES: Record<BashFeature, [what: string, id: string, inBusyBox: boolean, instead: string]> = {
  "double-bracket": ["`[[ … ]]`", "SC3010", true, "`[ … ]`"],
  "arithmetic-command": ["`(( … ))`", "SC3006", false, "`$(( … ))`"],
  "arithmetic-for": ["`for (( … ))`", "SC3005", false, "`for i in $(seq …)`"],
  "function-keyword": ["`function`", "SC2112", true, "`name() { …; }`"],
  "here-string": ["`<<<`", "SC3011", false, "`echo … |`"],
  "redirect-both": ["`&>`", "SC3020", true, "`> file 2>&1`"],
  "pipe-both": ["`|&`", "SC3029", false, "`2>&1 |`"],
  "process-substitution": ["`<(…)`", "SC3001", true, "a pipe or a file"],
  array: ["arrays", "SC3030", false, "`set -- …`"],
  append: ["`+=`", "SC3024", false, '`name="$name…"`'],
  "brace-expansion": ["brace expansion", "SC3009", false, "each word in full"],
  "extended-glob": ["patterns like `!(…)`", "SC3002", false, "`find`"],
  "ansi-quote": ["`$'…'`", "SC3003", true, "`printf`"],
  replace: ["`${name/old/new}`", "SC3060", true, "`sed`"],
  substring: ["`${name:offset}`", "SC3057", true, "`cut`"],
  "change-case": ["`${name^^}` or `${name,,}`", "SC3059", false, "`tr`"],
  indirect: ["`${!name}`", "SC3053", false, "`eval`"],
  source: ["`source`", "SC3046", true, "`.`"],
  builtin: ["this bash built-in", "SC3044", false, "a POSIX command, such as `cd` for `pushd`"],
  "echo-escapes": ["`echo -e`", "SC3037", true, "`printf`"],
  "double-equals": ["`==` in a test", "SC3014", true, "`=`"],
  pipefail: ["`pipefail`", "SC3040", true, "separate commands"],
};

export const bashism: DockerfileRule = {
  name: "dockerfile/bashism",
  aliases: Object.values(FEATURES).map(([, id]) => id),
  severity: "warning",
  fix: "safe",
  summary: "A script uses a feature of bash that the image's `/bin/sh` lacks.",
  reason: "RUN uses dash on Debian and Ubuntu, and BusyBox on Alpine. They fail on it, or silently do something else.",
  examples: {
    bad: "FROM debian:12\nRUN source /etc/os-release && echo $ID\n",
    good: 'FROM debian:12\nSHELL ["/bin/bash", "-c"]\nRUN source /etc/os-release && echo $ID\n',
    fixed: "FROM debian:12\nRUN . /etc/os-release && echo $ID\n",
  },
  check({ steps, file }, report) {
    for (const { script, dialect, stage } of steps("RUN", "CMD", "ENTRYPOINT", "HEALTHCHECK")) {
      if ((dialect !== "dash" && dialect !== "busybox") || script.error) continue;
      const reported = new Set<BashFeature>();
      for (const { feature, start, end } of script.bashisms) {
        const [what, id, inBusyBox, instead] = FEATURES[feature];
        if (reported.has(feature) || (dialect === "busybox" && inBusyBox)) continue;
        if (feature === "pipefail" && !(stage.image && dashLacksPipefail(stage.image))) continue;
        const text = file.slice({ start, end });
        // `.` looks for a bare name only in PATH, and dash gives the file no arguments.
        const isMendable = feature === "source" && /^source [^\s/]*\/\S+$/.test(text);
        if (!isMendable) reported.add(feature);
        report({
          at: { start, end },
          aliases: [id],
          message: `The shell here is ${dialect === "dash" ? "dash" : "BusyBox ash"}, which lacks ${feature === "builtin" ? quote(text.split(/\s/, 1)[0]!) : what}.`,
          suggestion: `Use ${instead}, or switch to bash with SHELL.`,
          fix: {
            description: "Use `.`",
            safe: true,
            edits: isMendable ? [replace({ start, end: start + "source".length }, ".")] : [],
          },
        });
      }
    }
  },
};
