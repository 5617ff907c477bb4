export interface ReportOptions {
  colour?: boolean;
  /** How a path of the repository is shown, where that differs. Formats for a host always use the repository's. */
  nameOf?: (path: string) => string;
  /** The address of a line on the host. */
  linkTo?: (path: string, line?: number) => string;
}
