/** Free of `--` and `>`, which would end an HTML comment. */
const encode = (key: string) => key.replace(/[^\w./:]/g, (c) => `%${c.charCodeAt(0).toString(16)};`);

/** Markers are a body's last line, where no text that we quote can be. */
const lastLine = (body: string) => body.trimEnd().slice(body.trimEnd().lastIndexOf("\n") + 1);

const commentMarker = (key: string) => `<!-- shipgate:comment ${encode(key)} -->`;

export const markComment = (text: string, key: string) => `${text.trimEnd()}\n\n${commentMarker(key)}`;

export const isMarkedComment = (body: string | null | undefined, key: string) =>
  lastLine(body ?? "") === commentMarker(key);

export const unmarked = (body: string) =>
  body
    .replaceAll("\r\n", "\n")
    .trimEnd()
    .replace(/\n*[^\n]*$/, "");

/** GitHub and GitLab may store other line endings than they were sent. */
export const isSameText = (a: string, b: string) =>
  a.replaceAll("\r\n", "\n").trim() === b.replaceAll("\r\n", "\n").trim();

export function markSuggestion(text: string, id: string, key: string): string {
  return `${text}\n\n<!-- shipgate:fix ${id} ${encode(key)} -->`;
}

/** The finding that a review comment of ours is about, and whether the job with `key` posted it. */
export function suggestionIn(body: string | undefined, key: string): { id: string; isOwn: boolean } | undefined {
  const match = /^<!-- shipgate:fix (\w+) (\S*) -->$/.exec(lastLine(body ?? ""));
  return match ? { id: match[1]!, isOwn: match[2] === encode(key) } : undefined;
}

/** A fence that the lines cannot close. They are never altered, since they become the user's code. */
export function suggestionBlock(info: string, lines: readonly string[]): string {
  const longest = (lines.join("\n").match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = "`".repeat(longest + 1);
  return [fence + info, ...lines, fence].join("\n");
}
