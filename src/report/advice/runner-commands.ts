/** The command may print a model's words into a GitHub job's log, where `::` and `##[` would be obeyed. */
export function withoutCommands(text: string): string {
  return text.replaceAll("##[", "##\u200b[").replace(/^([^\S\n]*:):/gm, "$1\u200b:");
}
