export interface Piece {
  /** A code span includes its backticks. */
  text: string;
  isCode: boolean;
}

/** GitHub stops seeing a code span in very long runs of backticks, which would expose the content. */
const LONGEST_DELIMITER = 16;
const UNPRINTABLE = /[\0-\x08\x0e-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g;
const LINE_BREAK = /\r\n|[\n\v\f\r\u2028\u2029]/g;

const oneLine = (text: string) => text.replace(LINE_BREAK, " ").replace(UNPRINTABLE, "");

/** Cuts a line at its code spans, pairing runs of backticks as CommonMark does. */
export function splitCode(line: string): Piece[] {
  if (!line.includes("`")) return [{ text: line, isCode: false }];
  const runs = [...line.matchAll(/`+/g)].map((match) => ({ start: match.index, length: match[0].length }));
  const closers: (number | undefined)[] = [];
  const nextOfLength = new Map<number, number>();
  for (let index = runs.length - 1; index >= 0; index--) {
    const { length } = runs[index]!;
    closers.push(length <= LONGEST_DELIMITER ? nextOfLength.get(length) : undefined);
    nextOfLength.set(length, index);
  }
  closers.reverse();
  const pieces: Piece[] = [];
  let copied = 0;
  for (let index = 0; index < runs.length; index++) {
    const closer = closers[index];
    if (closer === undefined) continue;
    const { start, length } = runs[index]!;
    const end = runs[closer]!.start + length;
    pieces.push({ text: line.slice(copied, start), isCode: false }, { text: line.slice(start, end), isCode: true });
    [copied, index] = [end, closer];
  }
  pieces.push({ text: line.slice(copied), isCode: false });
  return pieces.filter((piece) => piece.text !== "");
}

/** Any text as one code span, on one line. */
export function codeSpan(text: string): string {
  const content = oneLine(text).replace(/`{15}(?=`)/g, "$&\u200b") || " ";
  const taken = new Set(content.match(/`+/g));
  let delimiter = "`";
  while (taken.has(delimiter)) delimiter += "`";
  const padding = content.trim() !== "" && /^[` ]|[` ]$/.test(content) ? " " : "";
  return delimiter + padding + content + padding + delimiter;
}

/** Both hosts find mentions and addresses after parsing, so a backslash does not stop them; a code span does. */
const COMES_ALIVE = /@[^\s@]|:\/\/|www\./i;
const MARKUP = /[`<*[\]|~$]|&(?=#?\w{1,32};)|\\(?![a-z\d])|(?<![a-z\d])_|_(?![a-z\d])|\{(?=[+-])/gi;
const ENTITIES: Readonly<Record<string, string>> = { "`": "&#96;", "<": "&lt;", "&": "&amp;" };

function quoteLiveWords(text: string): Piece[] {
  if (!COMES_ALIVE.test(text)) return [{ text, isCode: false }];
  return text.split(/(\s+)/).flatMap((word) => {
    if (!COMES_ALIVE.test(word)) return [{ text: word, isCode: false }];
    // In `[text](address)`, the last word of the text is no part of the address.
    const label = /^[^\]]*\]\(/.exec(word)?.[0];
    const start = label && !COMES_ALIVE.test(label) ? label.length : word.search(/[^("']/);
    let end = word.length;
    while (`.,;:!?)"'`.includes(word[end - 1]!)) end--;
    return [
      { text: word.slice(0, start), isCode: false },
      { text: codeSpan(word.slice(start, end)), isCode: true },
      { text: word.slice(end), isCode: false },
    ];
  });
}

/** Most lines are plain words, which need no work. */
const HARMLESS = /^(?!.*(?:www\.|:\/\/))[a-z](?:[a-z\d ,.:;'"()/=+#%!?>-]|_(?<=[a-z\d]_)(?=[a-z\d]))*(?<! )$/i;

function escapeLine(text: string, inCode: (span: string) => string): string {
  if (text.length < 1000 && HARMLESS.test(text)) return text;
  const pieces = splitCode(oneLine(text).trim()).flatMap((piece) =>
    piece.isCode ? piece : quoteLiveWords(piece.text),
  );
  let line = "";
  let afterCode = false;
  for (const piece of pieces) {
    if (piece.text === "") continue;
    // Two spans that touch would read as one longer run of backticks.
    if (piece.isCode) line += (afterCode ? "&#8203;" : "") + inCode(piece.text);
    else line += piece.text.replace(MARKUP, (mark) => ENTITIES[mark] ?? `\\${mark}`);
    afterCode = piece.isCode;
  }
  // What would open a block, or be a GitLab quick action, at the start of a line.
  return line.replace(/^(?:[>+=/-]|#(?=#*(?:\s|$))|:(?=[-:]))/, "\\$&").replace(/^(\d{1,9})([.)])(?=\s|$)/, "$1\\$2");
}

/**
 * Plain text as one line of Markdown that GitHub and GitLab show as written. Code spans are kept, mentions and
 * addresses become code spans, and `#123` still refers to its issue. For a table, use `table`.
 */
export function escapeMarkdown(text: string): string {
  return escapeLine(text, (span) => span);
}

/** A table splits its rows before it looks for code spans, so their pipes need escaping too. */
export function tableCell(text: string): string {
  // Parsers disagree on whether a backslash before ours cancels it, so the two are kept apart.
  return escapeLine(text, (span) => span.replaceAll("\\|", "\\\u200b|").replaceAll("|", "\\|"));
}

/** A table of cells that are Markdown already, each made by `tableCell` or from trusted text. */
function rawTable(header: readonly string[], rows: readonly (readonly string[])[]): string {
  return [header, header.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

/** A table of plain text. */
export function table(header: readonly string[], rows: readonly (readonly string[])[]): string {
  return rawTable(
    header.map(tableCell),
    rows.map((cells) => cells.map(tableCell)),
  );
}

/** A code block that its content cannot close. */
export function fence(text: string, language = ""): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  // A fence counts for at most 255 characters on GitHub, so a longer run is broken up instead.
  const content = longest < 200 ? text : text.replace(/`{199}(?=`)/g, "$&\u200b");
  const delimiter = "`".repeat(Math.min(longest + 1, 200));
  const lines = [delimiter + language.replace(/[^\w:+-]/g, ""), ...content.replace(/\r?\n$/, "").split(/\r\n?|\n/)];
  // Older GitLab finds quick actions by pattern, in the first column. An indented fence shows the same content.
  const indent = lines.some((line) => line.startsWith("/")) ? " " : "";
  return [...lines, delimiter].map((line) => indent + line).join("\n");
}

/** A link to an address that we made. The label is plain text. */
export function link(label: string, url: string): string {
  const target = url.replace(/[\0- ()<>\\|`"]/g, (c) => `%${c.charCodeAt(0).toString(16).padStart(2, "0")}`);
  return `[${escapeMarkdown(label)}](${target})`;
}
