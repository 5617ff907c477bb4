/** A run that cannot go on. Its message is shown as it is: it names the cause and the way out. Exit code 2. */
export class UserError extends Error {}

/** One file that cannot be read as text. The run goes on, and the file gets an error. */
export class UnreadableFile extends Error {}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
