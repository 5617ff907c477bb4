import { splitCode } from "../../core/text/markdown.ts";

/** Names of standards, algorithms and advisories, which have the shape of a ticket. */
const NOT_TICKETS =
  "UTF|UCS|SHA|SHA3|MD|CRC|AES|DES|RSA|HMAC|PBKDF|PKCS|FIPS|TLS|SSL|HTTP|IPV|ISO|IEC|IEEE|ANSI|ECMA|ES|RFC|BCP|PEP|PSR|" +
  "JSR|JEP|CVE|CWE|GHSA|RUSTSEC|GPL|LGPL|AGPL|MPL|BSD|CC|CP|WINDOWS|LATIN|BASE|X86|ARM|UTC|GMT|COVID|GPT|WCAG|SOC|" +
  "USB|RS|MPEG|ERC|EIP|BIP|EPSG|WGS|IBM|KOI8|JDK|RHEL";
const TICKET = String.raw`(?!(?:${NOT_TICKETS})-)[A-Z][A-Z\d]{1,9}-\d{1,7}(?!-\w|\.\d)`;
// Six digits after a colour's name, or a leading zero, are a colour.
const NUMBERED = String.raw`(?:[\w.-]{1,60}/[\w.-]{1,60})?(?<!colou?r (?=#\d{6}))[#!][1-9]\d{0,8}`;
const REFERENCE = String.raw`(?<![\w&/#.=-])(?:${NUMBERED}|${TICKET})(?!\w)`;
const LEAD_IN = String.raw`(?:\b(?:[Cc]lose[sd]?|[Ff]ixes|[Rr]esolves|[Rr]efs?|[Ss]ee|PR):? )?`;
const RUN = String.raw`${LEAD_IN}${REFERENCE}(?:(?:, ?| and | )${LEAD_IN}${REFERENCE}){0,20}`;
const LINKED = String.raw`\[${REFERENCE}\]\([^\s()]{1,300}\)`;
const REMOVABLE = new RegExp(String.raw` ?\(${LINKED}\)| ?${LINKED}| ?\(${RUN}\)| ?\[${RUN}\]|,? ?${RUN}`, "g");

/** Removes `#123`, `!123` and `ABC-123` with the brackets around them. Code spans are left alone. */
export function withoutReferences(text: string): string {
  const lines = text.split("\n").map((line) => {
    const pieces = splitCode(line).map((piece) => (piece.isCode ? piece.text : piece.text.replace(REMOVABLE, "")));
    const cleaned = pieces.join("");
    return cleaned === line || cleaned[0] === line[0] ? cleaned : cleaned.replace(/^(?::| -)? /, "");
  });
  return lines.join("\n");
}
