import fc from "fast-check";

const MARKS = [
  ..."`\\*_~[]()<>|!#$&@:/.-+=\"' \t\n\r1aé".split(""),
  "``",
  "```",
  "    ",
  "\n\n",
  "1. ",
  "- ",
  "---",
  "\u00a0",
];
const CONSTRUCTS = [
  "@all",
  "<b>",
  "<!--",
  "-->",
  "&lt;",
  "&#64;",
  "[a](b)",
  "[a]: b",
  "https://a.io",
  "www.a.io",
  "a@b.io",
  "/close",
];

/** Text made of what Markdown gives a meaning. */
export const markdownSoup = fc
  .array(fc.constantFrom(...MARKS, ...CONSTRUCTS), { maxLength: 14, size: "max" })
  .map((parts) => parts.join(""));
