/** A run that cannot go on. Its message is shown as it is: it names the cause and the way out. Exit code 2. */
export class UserError extends Error {}

/** One file that cannot be read as text. The run goes on, and the file gets an error. */
export class UnreadableFile extends Error {}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Why a run stopped, in words for its user. */
export function describeFailure(error: unknown): string {
  if (error instanceof UserError) return error.message;
  return `A bug in shipgate stopped this run: ${messageOf(error)}. Please report it; \`SHIPGATE_DEBUG=1\` shows where it is.`;
}
