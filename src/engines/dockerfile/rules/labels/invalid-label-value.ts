import type { LabelType } from "../../../../core/lint/settings.ts";
import { quote } from "../../../../core/words.ts";
import { labelsOf } from "../../model/labels.ts";
import type { DockerfileRule } from "../../rule.ts";

const TIME =
  /^\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])[T ](?:[01]\d|2[0-3]):[0-5]\d:(?:[0-5]\d|60)(?:\.\d+)?(?:Z|[+-]\d\d:\d\d)$/i;
const SEMVER =
  /^(?:0|[1-9]\d*)\.(?:0|[1-9]\d*)\.(?:0|[1-9]\d*)(?:-[\da-z-]+(?:\.[\da-z-]+)*)?(?:\+[\da-z-]+(?:\.[\da-z-]+)*)?$/i;
/** The form of an SPDX id: it has a version, or is one of the few that have none. */
const LICENCE =
  /^(?:[a-z\d][a-z\d.-]{0,60}-v?\d[a-z\d.-]{0,60}\+?|LicenseRef-[\w.-]+|[\w.-]{1,60}-(?:exception|note)|MIT|ISC|0BSD|Unlicense|Zlib|WTFPL|PostgreSQL|OpenSSL|X11|NCSA|Ruby|Vim|curl|JSON|ICU|Beerware|MS-PL|MS-RL|NONE|NOASSERTION)$/i;

const isLicence = (text: string) =>
  text
    .replace(/[()]/g, "")
    .split(/ (?:AND|OR|WITH) /)
    .every((id) => LICENCE.test(id.trim()));

const TYPES: Record<Exclude<LabelType, "text">, [id: string, what: string, accepts: (text: string) => boolean]> = {
  url: ["DL3052", "a URL such as `https://example.com`", (text) => URL.canParse(text) && !/\s/.test(text)],
  rfc3339: ["DL3053", "a time such as `2025-01-31T12:00:00Z`", (text) => TIME.test(text)],
  spdx: ["DL3054", "an SPDX licence such as `Apache-2.0`", isLicence],
  hash: ["DL3055", "a git hash of 7 or 40 characters", (text) => /^(?:[\da-f]{7}|[\da-f]{40})$/.test(text)],
  semver: ["DL3056", "a semantic version such as `1.4.0`", (text) => SEMVER.test(text)],
  email: ["DL3058", "an email address", (text) => /^[^\s@<>]+@[^\s@<>]+$/.test(text)],
};

export const invalidLabelValue: DockerfileRule = {
  name: "dockerfile/invalid-label-value",
  aliases: ["DL3051", ...Object.values(TYPES).map(([id]) => id)],
  severity: "warning",
  summary: "A label is empty, or not of the type that the label schema gives it.",
  reason: "Tools that read the label cannot use it.",
  examples: {
    bad: "FROM alpine:3.21\nLABEL version=latest\n",
    good: "FROM alpine:3.21\nLABEL version=1.4.0\n",
    settings: { labelSchema: { version: "semver" } },
  },
  check(dockerfile, report) {
    const schema = new Map(Object.entries(dockerfile.context.settings.labelSchema));
    for (const { key, value: word } of schema.size > 0 ? labelsOf(dockerfile) : []) {
      const { at, value, reads, error } = word;
      const type = schema.get(key);
      // A build argument is there to be replaced.
      if (!type || reads.length > 0 || error) continue;
      if (value === "")
        report({
          at,
          identity: key,
          aliases: ["DL3051"],
          message: `The label ${quote(key)} is empty.`,
          suggestion: "Give it a value.",
        });
      else if (type !== "text" && !TYPES[type][2](value)) {
        const [id, what] = TYPES[type];
        report({
          at,
          aliases: [id],
          message: `${quote(value)} is not of the type ${quote(type)} that ${quote(key)} has.`,
          suggestion: `Give ${what}.`,
        });
      }
    }
  },
};
