import { posix } from "node:path";
import { UnreadableFile, UserError } from "../../core/errors.ts";
import type { Options } from "../../core/generate/options.ts";
import type { RepoView } from "../../core/repo-view.ts";
import { count, quote } from "../../core/words.ts";
import { unique, type Cue } from "./cues.ts";
import { readTicket, type Criterion, type Ticket } from "./ticket/read.ts";

/** What a host knows of a ticket beside its text. */
export interface Origin {
  title?: string;
  /** Such as `#12`. */
  reference?: string;
}

/** The most that GitLab lets a description hold. */
const LONGEST_TICKET = 1_048_576;
const MOST_LINES = 500;

export function sharedOptions(prefix: string) {
  return {
    "id-prefix": {
      type: "string",
      default: prefix,
      help: "Opens each id. It is put in capitals, and ids that are already written are kept.",
    },
    "start-number": {
      type: "string",
      placeholder: "N",
      default: "1",
      help: "The number of the first id, brought into the range 1 to 999.",
    },
    "from-markdown": {
      type: "string",
      placeholder: "FILE",
      help: "An issue, a pull request's description or a story file, which fills every field left unset.",
    },
    results: {
      type: "list",
      placeholder: "FILE",
      help: "JUnit reports. A row passes or fails with the tests that have its id in their names.",
    },
  } as const satisfies Options;
}

export function readNamed(view: RepoView, key: string, name: string): string {
  let problem = "there is no such file. A path in a spec starts from the current folder, and stays inside it";
  try {
    const file = view.read(name) ?? view.read(posix.normalize(name));
    if (file) return file.text;
  } catch (error) {
    if (!(error instanceof UnreadableFile)) throw error;
    problem = error.message.replace(/\.$/, "");
  }
  throw new UserError(`${quote(name)}, named by \`${key}\`, cannot be read: ${problem}.`);
}

export function ticketOf(view: RepoView, name: string | undefined, { title }: Origin): Ticket {
  if (!name) return readTicket("", "");
  const text = readNamed(view, "from-markdown", name);
  if (text.length > LONGEST_TICKET) throw new UserError(`${quote(name)} is over 1 MiB. Give one story at a time.`);
  return readTicket(text, name === "-" ? "stdin" : name, title);
}

export function bounded<C extends Cue>(what: string, lines: C[]): C[] {
  if (lines.length <= MOST_LINES) return lines;
  throw new UserError(
    `There are ${count(lines.length, "line")} of ${what}, and the most is ${MOST_LINES}. Split the story.`,
  );
}

/** Behaviours and edge cases that options give replace those of the ticket, whose own order is otherwise kept. */
export function criteriaFrom(behaviors: Cue[], edges: Cue[], ticket: Ticket, warnings: string[]): Criterion[] {
  const kept = ticket.criteria.filter(({ isEdge }) => (isEdge ? edges : behaviors).length === 0);
  const all = [
    ...behaviors.map((cue) => ({ ...cue, isEdge: false })),
    ...kept,
    ...edges.map((cue) => ({ ...cue, isEdge: true })),
  ];
  return unique(bounded("criteria", all), warnings);
}
