import { UserError } from "../core/errors.ts";
import { failingGates, worstStatus } from "../core/gate.ts";
import type { Draft } from "../core/generate/draft.ts";
import type { Options, Values } from "../core/generate/options.ts";
import { GATE_OPTIONS } from "../core/settings-options.ts";
import type { DataMap } from "../core/yaml/data.ts";
import { lookupFor } from "../hosts/lookup.ts";
import { renderDraft, DRAFT_FORMATS } from "../report/draft/index.ts";
import { reviewAsText } from "../report/gates-text.ts";
import { printable } from "../report/terminal.ts";
import { readSpec, readWords, STDIN, writeOutput } from "../tasks/files.ts";
import { changelogWith } from "../tasks/release-notes/changelog.ts";
import {
  gitIn,
  NOTES_OPTIONS,
  notesFromText,
  operationalReview,
  releaseNotes,
  SOURCE_OPTION,
} from "../tasks/release-notes/index.ts";
import { Workspace } from "../tasks/workspace.ts";
import type { Command } from "./command.ts";
import { emit, isTerminal, progress, say, stderrPaint } from "./console.ts";
import { parseFlags, refuseExtra } from "./flags.ts";

const FLAGS = {
  tag: {
    type: "string",
    placeholder: "TAG",
    help: "The release. By default the tag at HEAD, or else unreleased work.",
  },
  from: { type: "string", placeholder: "REF", help: "Start after this ref, in place of the previous tag." },
  to: { type: "string", placeholder: "REF", help: "End at this ref. Default: `HEAD`." },
  path: { type: "string", placeholder: "DIR", help: "Only the commits that touch this folder." },
  input: {
    type: "string",
    placeholder: "FILE",
    help: "Read the changes from a file, or `-` for stdin, and not from git.",
  },
  source: SOURCE_OPTION,
  spec: {
    type: "string",
    placeholder: "FILE",
    help: "The options from `--title` on, as YAML or JSON. Flags win over it.",
  },
  config: { type: "string", placeholder: "FILE", help: "A settings file to use in place of `.shipgate.yml`." },
  changelog: { type: "string", placeholder: "FILE", help: "Add or replace this version's section of a changelog." },
  format: {
    type: "choice",
    choices: DRAFT_FORMATS,
    help: "`text` is the notes, `csv` their ledger and `review-csv` their review; the others hold all three. Default: by the name of `--output`, or `text`.",
  },
  output: { type: "string", placeholder: "FILE", help: "Write to this file." },
  "fail-on-readiness": GATE_OPTIONS["fail-on-readiness"],
  ...NOTES_OPTIONS,
} as const satisfies Options;

type Flags = Values<typeof FLAGS>;

function refuseConflicts(flags: Flags, hasSource: boolean): void {
  const ranged = (["tag", "from", "to", "path"] as const).find((key) => flags[key] !== undefined);
  if (flags.input !== undefined && ranged)
    throw new UserError(`\`--input\` reads no history, so it cannot take \`--${ranged}\`.`);
  if (flags.input === undefined && hasSource)
    throw new UserError("`--source` describes a file. Name it with `--input`.");
  if (flags.tag !== undefined && flags.to !== undefined)
    throw new UserError("`--tag` and `--to` both end the range. Use one.");
  if (flags.input === STDIN && flags.spec === STDIN)
    throw new UserError("`--input` and `--spec` cannot both read stdin.");
  if (flags.changelog !== undefined && flags.changelog === flags.output) {
    throw new UserError("`--output` would replace the file that `--changelog` updates. Name another.");
  }
}

async function deliver(draft: Draft, flags: Flags): Promise<void> {
  const output = flags.output === "-" ? undefined : flags.output;
  const named = (["docx", "csv", "json"] as const).find((known) => output?.toLowerCase().endsWith(`.${known}`));
  const format = flags.format ?? named ?? "text";
  if (output === undefined && format === "docx" && isTerminal("stdout")) {
    throw new UserError("A DOCX file cannot be shown on a terminal. Name a file with `--output`.");
  }
  emit(await renderDraft(draft, format), output);
  if (output === undefined && (format === "json" || format === "markdown")) return;
  // Most warnings are also a gate's evidence, and are said once.
  const saidByGates = draft.gates.map((gate) => `${gate.evidence} ${gate.action}`).join("\n");
  const warnings = draft.warnings.filter((warning) => !saidByGates.includes(warning));
  say(...reviewAsText({ ...draft, warnings }, stderrPaint()));
}

export const releaseNotesCommand: Command = {
  usage: [
    "[--tag TAG | --from REF --to REF] [--path DIR] [FLAGS]",
    "--input FILE [--source prefixed|conventional|plain] [FLAGS]",
  ],
  flags: FLAGS,
  async run(args) {
    const { values: flags, given, positionals } = parseFlags(FLAGS, args);
    refuseExtra(positionals, 0);
    refuseConflicts(flags, "source" in given);
    const workspace = new Workspace(process.cwd(), { config: flags.config });
    const all = await workspace.settings();
    const { releaseNotes: settings, values } = all;
    const spec: DataMap = {
      ...(flags.spec === undefined ? {} : (await readSpec(flags.spec)).data),
      ...Object.fromEntries(Object.entries(given).filter(([key]) => key in NOTES_OPTIONS)),
    };
    const { tag, from, to, path } = flags;
    const fromHistory = async (git = gitIn(workspace.cwd)) => {
      const lookUp = await lookupFor(() => git.ask(["config", "--get", "remote.origin.url"]) ?? "", process.env);
      return releaseNotes({
        git,
        tag,
        from,
        to,
        path,
        spec,
        settings,
        lookUp,
        reviewEnds: operationalReview(git, all),
        onProgress: progress("Reading commit"),
      });
    };
    const notes =
      flags.input === undefined
        ? await fromHistory()
        : notesFromText(readWords(flags.input), flags.source, spec, settings);

    const { gates } = notes.draft;
    if (flags.changelog !== undefined) {
      const isBlocked = worstStatus(gates) === "blocker";
      if (!isBlocked) writeOutput(flags.changelog, changelogWith(flags.changelog, notes));
      say(
        printable(
          isBlocked ? `${flags.changelog} is unchanged, because of the blockers.` : `Updated ${flags.changelog}.`,
        ),
      );
    }
    await deliver(notes.draft, flags);
    return failingGates(gates, flags["fail-on-readiness"] ?? values["fail-on-readiness"] ?? "blocker").length > 0
      ? 1
      : 0;
  },
};
