import type { ShellCommand } from "../../../../core/shell/script.ts";
import { isShell, runsItsInput } from "../../../../core/shell/wrappers.ts";
import { isDownload } from "../../model/downloads.ts";
import type { DockerfileRule } from "../../rule.ts";

const INTERPRETER = /^(?:python[\d.]*|perl|ruby|php|node)$/;
const PASSES_ON = new Set(["tee", "cat", "tac", "sed", "tr", "gunzip", "zcat"]);
const POWERSHELL_RUNS_DOWNLOAD =
  /\b(?:iex|Invoke-Expression)\b[ (]{1,4}(?:New-Object|iwr|irm|Invoke-(?:WebRequest|RestMethod))|\b(?:iwr|irm|Invoke-(?:WebRequest|RestMethod))\b[^|;]{1,300}\| ?(?:iex|Invoke-Expression)\b/i;

function downloadRunBy(command: ShellCommand): ShellCommand | undefined {
  const { name, args, pipedFrom, substitutions } = command;
  const readsProgram =
    runsItsInput(command) || (INTERPRETER.test(name) && [undefined, "-", "--"].includes(args[0]?.value));
  let source = readsProgram ? pipedFrom : undefined;
  while (source && PASSES_ON.has(source.name)) source = source.pipedFrom;
  if (source && isDownload(source)) return source;
  if (!isShell(name) && !["eval", "source", "."].includes(name)) return undefined;
  // `sh -c "$(curl …)"` and `bash <(curl …)`, but not a download that is only an argument of the script.
  const script = args.find(({ value }) => !value.startsWith("-"));
  return script && /^(?:[$<]\(|`)/.test(script.value)
    ? substitutions.find((inner) => isDownload(inner) && inner.start < script.end)
    : undefined;
}

export const downloadToShell: DockerfileRule = {
  name: "dockerfile/download-to-shell",
  severity: "warning",
  summary: "A download is run without being checked.",
  reason: "Whoever controls that address runs code in your build, and a failed or cut-off download can pass unnoticed.",
  examples: {
    bad: "FROM debian:12\nRUN curl -fsSL https://example.com/install.sh | sh\n",
    good: 'FROM debian:12\nARG SUM\nRUN curl -fsSLO https://example.com/install.sh && echo "$SUM  install.sh" | sha256sum -c && sh install.sh\n',
  },
  check({ steps }, report) {
    const words = {
      message: "This runs whatever the server sends, unchecked.",
      suggestion: "Save it to a file, compare its checksum, and then run it. `ADD --checksum=…` does the first two.",
    };
    for (const { script, instruction, stage, dialect } of steps("RUN")) {
      for (const command of script.commands) {
        const download = downloadRunBy(command);
        if (download) report({ at: download, ...words });
      }
      const match =
        stage.windows || dialect === "powershell" ? POWERSHELL_RUNS_DOWNLOAD.exec(instruction.rest.text) : null;
      if (match) report({ at: instruction.rest.range(match.index, match.index + match[0].length), ...words });
    }
  },
};
