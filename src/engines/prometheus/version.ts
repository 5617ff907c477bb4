/** A minor release as one number that sorts: 2.53 is 2053. */
export type Version = number;

export function release(name: string): Version {
  const [major = 0, minor = 999] = name.replace(/^v/i, "").split(".").map(Number);
  return major * 1000 + (Number.isNaN(minor) ? 999 : minor);
}

export const releaseName = (version: Version) =>
  `${Math.floor(version / 1000)}.${version % 1000 === 999 ? "x" : version % 1000}`;

/** With no setting, all that any 3.x release accepts is accepted. */
export const NEWEST = release("3");

/** The releases that have a key, a value or a constraint. `until` is the first without it. */
export interface Lifetime {
  since?: string;
  until?: string;
}

export function existsIn({ since, until }: Lifetime, version: Version): boolean {
  return (since === undefined || version >= release(since)) && (until === undefined || version < release(until));
}

export const VERSION_ADVICE = "set `prometheus-version` to the release that you run.";

/** For something that `existsIn` denies: why this release lacks it. */
export function whyAbsent({ since, until }: Lifetime, version: Version): string {
  if (until !== undefined && version >= release(until)) return `was removed in Prometheus ${until}`;
  return `needs Prometheus ${since} or later, and this config is for ${releaseName(version)}`;
}
