/** The subject that GitHub gives a fix from a security advisory's private fork, whether merged or squashed. */
export const isAdvisoryMerge = (subject: string) =>
  /^Merge (?:commit from fork|pull request from GHSA(?:-\w{4}){3})$/.test(subject);

const SIDE_WORK = /\b(?:tests?|changelog|changeset|lint|docs?|chore)\b/i;

/** What such a commit's body calls the fix: the first squashed subject that is no side work, or its first sentence. */
export function advisoryTitle(body: string): string | undefined {
  const text = body.trimStart();
  if (text.startsWith("* ")) {
    const subjects = text.match(/(?<=^\* ).+/gm) ?? [];
    return subjects.find((subject) => !SIDE_WORK.test(subject)) ?? subjects[0];
  }
  const paragraph = text.split(/\n(?:\s*$|[\w-]+-by:|[*-] )/im, 1)[0]!;
  if (/^(?:$|[\w-]+-by:|---)/i.test(paragraph)) return undefined;
  return paragraph.split(/(?<=[^.\s]{2})\.(?:\s+(?=[A-Z])|\s*$)/, 1)[0];
}
