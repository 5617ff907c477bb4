export interface ReportOptions {
  colour?: boolean;
  /** The reader ran no command, so its flags are no help. */
  inCi?: boolean;
  /** How a path of the repository is shown, where that differs. Formats for a host always use the repository's. */
  nameOf?: (path: string) => string;
  /** The address of a line on the host. */
  linkTo?: (path: string, line?: number) => string;
  /** Markdown is cut to this many bytes, between findings. */
  maxBytes?: number;
  /** Markdown that says where to find what was cut. */
  fullReport?: string;
  /** Fingerprints of the findings whose fixes are offered as review suggestions. */
  suggested?: ReadonlySet<string>;
}
