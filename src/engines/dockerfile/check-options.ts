export interface CheckOptions {
  skip: string[];
  /** `error=true`: the build fails on any of BuildKit's checks. */
  fails: boolean;
  /** The first part that the builder refuses. */
  invalid?: string;
}

/** Reads the value of `# check=`, which the builder cuts at its first blank. */
export function readCheckOptions(value: string): CheckOptions {
  const options: CheckOptions = { skip: [], fails: false };
  for (const part of value.split(" ")[0]!.split(";")) {
    const [, key, given = ""] = /^(\w+)=(.*)$/.exec(part) ?? [];
    if (key === "skip") options.skip = given.split(",");
    else if (key === "error" && /^(?:[01tf]|true|false)$/i.test(given)) options.fails = /^[1t]/i.test(given);
    else if (key !== "experimental") options.invalid ??= part;
  }
  return options;
}

/** BuildKit's checks have names in CamelCase, where hadolint's and ShellCheck's have numbers. */
export const isBuildCheck = (alias: string) => !/\d/.test(alias);
