import type { Range } from "./source-file.ts";

export const MASK = "***";

/** Credentials that their issuer marks with a prefix, so the value alone is proof. */
const ISSUED_TOKEN = new RegExp(
  [
    String.raw`\b(?:gh[pousr]_[A-Za-z0-9]{30,}|github_pat_\w{30,}|gl(?:pat|dt|rt|ptt|cbt)-[\w.-]{20,})`,
    String.raw`\b(?:(?:AKIA|ASIA)[0-9A-Z]{16}\b|AIza[\w-]{35}|npm_[A-Za-z0-9]{36}|pypi-AgE[\w-]{50,})`,
    String.raw`\b(?:xox[abprs]-[\w-]{10,}|[sr]k_live_\w{16,}|sk-(?:proj-|ant-)[\w-]{20,}|dckr_pat_[\w-]{20,})`,
    String.raw`\b(?:hf_[A-Za-z0-9]{30,}|eyJ[\w-]{10,2000}\.eyJ[\w-]{10,}\.[\w-]{10,})`,
    String.raw`-----BEGIN [A-Z ]{0,20}PRIVATE KEY-----(?:[^-]{1,8000}-----END [A-Z ]{0,20}PRIVATE KEY-----|.*)`,
  ].join("|"),
  "g",
);

const SECRET_WORD = "(?:password|passwd|passphrase|secret|token|credentials?|(?:api|access|secret|private)[_-]?key)";
const VALUE = String.raw`(?:"([^"$\n][^"\n]*)"|'([^'$\n][^'\n]*)'|([^\s"'$\\{[|>&*!][^\s"']*))`;

/** Each has the secret in whichever of its groups matched. */
const LIKELY_SECRETS = [
  /:\/\/[^\s/:@]{0,200}:([^\s/@$][^\s/@]{0,500})@/dg,
  /\b(?:Bearer|Basic) +([\w.~+/=-]{12,})/dg,
  new RegExp(String.raw`${SECRET_WORD}["']?[ \t]{0,9}(?:=|:[ \t])[ \t]{0,9}${VALUE}`, "dgi"),
];

export function findIssuedTokens(text: string): Range[] {
  // `matchAll` copies the pattern, which costs more than searching a short text.
  if (text.search(ISSUED_TOKEN) < 0) return [];
  return [...text.matchAll(ISSUED_TOKEN)].map((match) => ({ start: match.index, end: match.index + match[0].length }));
}

/** Errs towards hiding: use it to mask text, never to accuse. */
export function findLikelySecrets(text: string): Range[] {
  const ranges = findIssuedTokens(text);
  for (const pattern of LIKELY_SECRETS) {
    for (const match of text.matchAll(pattern)) {
      const [start, end] = match.indices!.slice(1).find((group) => group !== undefined)!;
      if (!/^(?:true|false|null|yes|no)$/i.test(text.slice(start, end))) ranges.push({ start, end });
    }
  }
  return ranges;
}

/** Replaces the ranges, and keeps line breaks so that lines keep their numbers. */
export function maskRanges(text: string, ranges: readonly Range[], mask: (hidden: string) => string): string {
  let masked = "";
  let copied = 0;
  for (const { start, end } of ranges.toSorted((a, b) => a.start - b.start)) {
    if (end <= copied) continue;
    const from = Math.max(start, copied);
    masked += text.slice(copied, from) + text.slice(from, end).replace(/[^\n]+/g, mask);
    copied = end;
  }
  return masked + text.slice(copied);
}

export function redact(text: string, known: readonly Range[] = []): string {
  return maskRanges(text, [...known, ...findLikelySecrets(text)], () => MASK);
}
