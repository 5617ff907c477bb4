export interface Commit {
  id: string;
  parents: readonly string[];
  author: string;
  /** Seconds since 1970. A cherry-pick keeps it. */
  authoredAt: number;
  message: string;
}

export interface Tag {
  name: string;
  commit: string;
  /** When it was made, or for a lightweight tag when its commit was, as ISO 8601 in its maker's time zone. */
  date: string;
}
