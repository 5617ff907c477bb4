export interface Commit {
  id: string;
  parents: readonly string[];
  author: string;
  /** Seconds since 1970. A cherry-pick keeps it. */
  authoredAt: number;
  /** The first line of the message. */
  subject: string;
  /** The rest, from the line break that ends the subject. */
  body: string;
}

export interface Tag {
  name: string;
  commit: string;
  /** When it was made, or for a lightweight tag when its commit was, as ISO 8601 in its maker's time zone. */
  date: string;
}
