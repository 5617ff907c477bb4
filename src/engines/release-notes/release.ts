import type { Entry } from "./entry.ts";
import type { Links } from "./links.ts";
import type { Manifest } from "./manifest.ts";
import type { NotesOptions } from "./options.ts";
import type { Bump } from "./sections.ts";
import type { Version } from "./version.ts";

/** A change to how the product is built or run, found by comparing the two ends of a range. */
export interface OperationalChange {
  change: string;
  upgradeNote: string;
  path: string;
}

export interface Contributor {
  login: string;
  /** The pull request of a first contribution. */
  firstReference?: string;
}

/** What only a repository can tell. */
export interface HistoryFacts {
  commits: number;
  /** The ref that ends the range: the tag, or else a commit id. */
  head: string;
  isTagged: boolean;
  isCutShort: boolean;
  manifests: readonly Manifest[];
  contributors: readonly Contributor[];
  operational: readonly OperationalChange[];
}

/** Everything that the notes and the review are made from, with every default filled in. */
export interface Release extends Pick<NotesOptions, "audience" | "style"> {
  title: string;
  /** These three may be empty. */
  version: string;
  date: string;
  summary: string;
  status: NonNullable<NotesOptions["status"]>;
  voice: NonNullable<NotesOptions["voice"]>;
  keepReferences: boolean;
  emptySections: boolean;
  /** The tag or ref that the release is compared with. */
  previous: string | undefined;
  previousVersion: Version | undefined;
  links: Links | undefined;
  /** A repository address was given, usable or not. */
  hasAddress: boolean;
  entries: readonly Entry[];
  bump: Bump;
  history: HistoryFacts | undefined;
}

/** The comparison with the previous release, or for a first release its tag. */
export function changesUrl({ links, previous, version, history }: Release): string | undefined {
  // Typed by hand, the two versions may differ in a `v` that the tags surely share.
  const head = history?.head ?? (previous?.startsWith("v") && /^\d/.test(version) ? `v${version}` : version);
  if (!links || head === "") return undefined;
  if (previous) return links.compare(previous, head);
  return history && !history.isTagged ? undefined : links.tag(head);
}
