import { UserError } from "../core/errors.ts";
import type { Options, Values } from "../core/generate/options.ts";
import { FILE_KINDS } from "../core/lint/finding.ts";
import { statusOf } from "../core/lint/verdict.ts";
import { GATE_OPTIONS } from "../core/settings-options.ts";
import { encode } from "../core/text/encoding.ts";
import { CHECK_FORMATS, formatOfFile, parseReportList, renderCheck } from "../report/check/index.ts";
import { verdictAsText } from "../report/check/text.ts";
import { printable } from "../report/terminal.ts";
import { check, type Check } from "../tasks/check/index.ts";
import { stdinAsFile } from "../tasks/check/stdin.ts";
import { STDIN } from "../tasks/files.ts";
import { Workspace } from "../tasks/workspace.ts";
import type { Command } from "./command.ts";
import { emit, progress, say, usesColour, write } from "./console.ts";
import { parseFlags } from "./flags.ts";

const FLAGS = {
  base: { type: "string", placeholder: "REF", help: "Count only what is new since the merge base with this ref." },
  ...GATE_OPTIONS,
  kind: {
    type: "choice",
    choices: FILE_KINDS,
    placeholder: "KIND",
    help: `Search for one kind of file, or say what a named file or stdin is: ${FILE_KINDS.join(", ")}.`,
  },
  config: { type: "string", placeholder: "FILE", help: "A settings file to use in place of `.shipgate.yml`." },
  "config-from": {
    type: "choice",
    choices: ["head", "base"],
    default: "head",
    help: "Which side's settings hold. With `base`, a change cannot relax its own gate.",
  },
  fix: { type: "boolean", help: "Apply the fixes that keep behaviour." },
  "fix-unsafe": { type: "boolean", help: "Also apply the fixes that may change behaviour." },
  "fix-rule": { type: "list", placeholder: "RULE", help: "Apply only this rule's fixes. May be repeated." },
  diff: { type: "boolean", help: "Print the fixes as a diff, and change no file." },
  stdout: { type: "boolean", help: "Print the one named file with its fixes, and change no file." },
  "stdin-path": {
    type: "string",
    placeholder: "PATH",
    help: "Where the file on stdin belongs, for its kind, settings and includes.",
  },
  format: {
    type: "choice",
    choices: CHECK_FORMATS,
    placeholder: "FORMAT",
    help: `One of ${CHECK_FORMATS.join(", ")}. Default: by the name of \`--output\`, or \`text\`.`,
  },
  output: { type: "string", placeholder: "FILE", help: "Write the report to this file." },
  report: { type: "list", placeholder: "FORMAT=FILE", help: "Write one more report. May be repeated." },
} as const satisfies Options;

type Flags = Values<typeof FLAGS>;

/** Where the fixes go, if any were asked for. */
function fixDestination(flags: Flags, paths: readonly string[]): "diff" | "stdout" | "files" | undefined {
  if (flags.diff && flags.stdout) throw new UserError("`--diff` and `--stdout` both want stdout. Use one.");
  if (flags.stdout && paths.length !== 1) throw new UserError("`--stdout` prints one file. Name exactly one.");
  if (flags.diff || flags.stdout) return flags.diff ? "diff" : "stdout";
  if (!flags.fix && !flags["fix-unsafe"] && flags["fix-rule"].length === 0) return undefined;
  return paths.includes(STDIN) ? "stdout" : "files";
}

async function writeReports({ result }: Check, flags: Flags, workspace: Workspace, stdoutIsTaken: boolean) {
  const options = { nameOf: (path: string) => workspace.nameOf(path) };
  const output = flags.output === "-" ? undefined : flags.output;
  const format = flags.format ?? formatOfFile(output) ?? "text";
  const stream = stdoutIsTaken ? "stderr" : "stdout";
  const report = await renderCheck(result, format, { ...options, colour: output === undefined && usesColour(stream) });
  if (output === undefined) write(stream, report);
  else emit(report, output);
  for (const { format, file } of parseReportList(flags.report)) emit(await renderCheck(result, format, options), file);
  if (output === undefined && (format === "text" || format === "json")) return;
  say(
    ...result.notices.map((notice) => printable(`Note: ${notice}`)),
    verdictAsText(result, { colour: usesColour("stderr") }),
  );
}

export const checkCommand: Command = {
  usage: ["[PATH…] [FLAGS]", "- [--kind KIND] [FLAGS] < FILE"],
  flags: FLAGS,
  async run(args) {
    const { values: flags, positionals: paths } = parseFlags(FLAGS, args);
    if (paths.includes(STDIN) && paths.length > 1)
      throw new UserError("Stdin (`-`) cannot be checked together with paths.");
    if (flags["config-from"] === "base" && flags.base === undefined)
      throw new UserError("`--config-from base` needs `--base`.");
    parseReportList(flags.report);
    const destination = fixDestination(flags, paths);
    const workspace = new Workspace(process.cwd(), {
      named: paths.filter((path) => path !== STDIN),
      config: flags.config,
    });
    const stdin = paths.includes(STDIN) ? stdinAsFile(workspace, flags["stdin-path"], flags.kind) : undefined;
    const outcome = await check({
      workspace,
      paths,
      stdin: stdin?.file,
      kind: stdin?.kind ?? flags.kind,
      base: flags.base === undefined ? undefined : { ref: flags.base },
      values: flags,
      configFrom: flags["config-from"],
      fix: destination && {
        unsafe: flags["fix-unsafe"] ?? false,
        rules: flags["fix-rule"],
        preview: destination === "diff",
      },
      onProgress: progress("Checking file"),
    });
    if (destination === "stdout") {
      const file = stdin?.file ?? workspace.tree.read(workspace.pathOf(paths[0]!)!);
      if (!file) throw new UserError("`--stdout` prints one file, so it cannot take a folder or a pattern.");
      emit(encode(outcome.fixes.find(({ after }) => after.path === file.path)?.after ?? file));
    } else if (destination) {
      const { printDiffs, saveFixes } = await import("./fixes.ts");
      (destination === "diff" ? printDiffs : saveFixes)(outcome.fixes, workspace);
    }
    await writeReports(outcome, flags, workspace, destination === "diff" || destination === "stdout");
    return statusOf(outcome.result) === "passed" ? 0 : 1;
  },
};
