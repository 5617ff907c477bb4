import { hashOf } from "../core/lint/assemble.ts";
import { cutMarkdown } from "./budget.ts";

const START = /^<!-- shipgate:notes:start(?: ([0-9a-f]+))? -->[ \t]*\r?$/m;
const END = /^<!-- shipgate:notes:end -->/m;
const CUT = "_These notes are cut to fit. The job that wrote them has the whole text._";

/** A browser saves a body with CRLF, which is no edit. */
const sealOf = (notes: string) =>
  hashOf(
    notes
      .split("\n")
      .map((line) => line.trimEnd())
      .join("\n")
      .trim(),
  );

const blockOf = (notes: string) =>
  `<!-- shipgate:notes:start ${sealOf(notes)} -->\n${notes && `${notes}\n`}\n<!-- shipgate:notes:end -->`;

export interface Merged {
  body: string;
  /** Why the body is as it was. */
  kept?: "edited" | "full";
}

/** Puts `notes` in our block of a release body, and leaves every other character as it is. */
export function withNotes(
  body: string,
  notes: string,
  { limit, overwrite }: { limit: number; overwrite: boolean },
): Merged {
  const start = START.exec(body);
  const opened = start ? start.index + start[0].length : 0;
  const end = END.exec(body.slice(opened));
  let [before, after] = [body.trim() === "" ? "" : `${body}\n\n`, ""];
  if (start && end) {
    if (!overwrite && start[1] !== sealOf(body.slice(opened, opened + end.index))) return { body, kept: "edited" };
    [before, after] = [body.slice(0, start.index), body.slice(opened + end.index + end[0].length)];
  } else if (start || end) {
    if (!overwrite) return { body, kept: "edited" };
    // With one marker gone, nothing tells our text from theirs, so all of it stays.
    before = before.replace(START, "").replace(END, "");
  }
  const room = limit - before.length - after.length - blockOf("").length - 1;
  const text = notes.trim().replace(/^<!-- shipgate:/gm, "&lt;!-- shipgate:");
  if (text.length > room && room < 2 * CUT.length) return { body, kept: "full" };
  return { body: before + blockOf(cutMarkdown(text, room, CUT, (part) => part.length)) + after };
}
