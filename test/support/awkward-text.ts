import fc from "fast-check";

const PIECES = [
  Array.from(" \t\n\r\0\u0085\u2028\uFEFF\\\"'`#;:,{}[]()<>&|$*!%@=-/é😀"),
  ["a", "/app", "node:24", "example.com", "http://127.0.0.1", "on", "null", "1e3", "__proto__"],
  ["\\\n", "<<EOF", "\nUSER root", "; deny all;", "\nkey: value", "\n---\n", "${{", "${a}", "/*", "*/"],
  ["</title>", "<script>", '"><img>', "<!--", "&amp;"],
].flat();

/** Text made of what has a meaning in one of the formats that we write. */
export const awkwardText = fc
  .array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 6 })
  .map((pieces) => pieces.join(""));

export const holds = (property: fc.IProperty<unknown>) => fc.assert(property, { seed: 10, numRuns: 1000 });
