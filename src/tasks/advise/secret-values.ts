import { findLikelySecrets } from "../../core/text/secrets.ts";
import type { Range } from "../../core/text/source-file.ts";

// A whole file is about to leave the machine, and it may not even parse. So this goes by text alone, and hides far
// more than a rule could accuse.

const NAME = String.raw`(?:pass(?:word|wd|phrase)|secret|token|credentials?|authorization|(?<![a-z])(?:pass|pwd?|auth|dsn|salt|cookie|pat)|(?:api|access|secret|private|auth)key|(?<=\w[_.-])(?<!(?:cache|fallback|public|gpg)[_.-])key(?:_base)?)s?(?:[_-]?(?:\d{1,3}|b64|base64|value|prod|production|staging|dev))?`;
const QUOTED = String.raw`"(?:[^"\\]|\\[^]){0,8000}"|'(?:[^'\\]|\\[^]|''){0,8000}'(?!')|\x60[^\x60]{0,8000}\x60`;
const WORD = String.raw`${QUOTED}|(?:\\.|[^\s\\])+`;
const GAP = String.raw`(?:[ \t]|\\\n){1,200}`;
const TO_LINE_END = String.raw`${QUOTED}|\S.*`;

/** Each has the value in its first group. */
const BY_CONTEXT = [
  String.raw`${NAME}["']?[ \t]{0,9}=(?![=~>])(?: (?! *[\w-]+=))?(${WORD})`,
  String.raw`${NAME}["']?[ \t]{0,9}[:=][ \t]{0,80}(?:[&!][\w!-]{1,80} +|[\w.]{1,80}(?:\(| ?(?:\|\||\?\?) ?))?(${QUOTED})`,
  String.raw`\$\{\w{0,100}?${NAME}:?[-=]([^}\n]+)`,
  String.raw`^[ \t#-]{0,200}["']?[\w.-]{0,100}?${NAME}["']?[ \t]{0,9}:[ \t]{1,80}(?:[&!]\S+ +)?(?![|>][\d+-]{0,2}[ \t]*(?:#|$)|[&!]\S+$|[{[#]|${QUOTED})(\S.*?)(?: #.*)?$`,
  String.raw`${NAME}:[ \t]{1,9}(?:(?:Bearer|Basic|Token) +)?(?![&!|>])([^\s"'{[#][^\s"']*)`,
  String.raw`^[ \t]{0,80}(?:ENV|ARG)[ \t]+\w{0,100}?${NAME}[ \t]+(${TO_LINE_END})`,
  String.raw`(?<![\w-])--(?:[\w-]{0,40}?${NAME}|key)${GAP}(?!-)(${WORD})`,
  String.raw`(?:_header|\bset|\bconfig|_param)[ \t]+["']?[\w$./:@-]{0,100}?${NAME}["']?[ \t]+(${QUOTED}|[^\s;]+)`,
  String.raw`\b(?:login|sshpass)\b(?:.|\\\n){0,200}?\s-p[ \t]*(${WORD})`,
  String.raw`\b(?:mysql\w*|mariadb)\b(?:.|\\\n){0,200}?\s-p(${WORD})`,
  String.raw`\bredis-cli\b.{0,200}?\s-a[ \t]+(${WORD})`,
  String.raw`\bcurl\b(?:.|\\\n){0,400}?\s(?:-[a-z]{0,6}u|--user)[ =]?["']?[^\s:"']{0,100}:([^\s"']+)`,
  String.raw`\becho[ \t]+(?:-n )?(${WORD})[ \t]*\|.{0,200}?(?:chpasswd|--password-stdin)`,
  String.raw`:\/\/[^\s/:@]{0,200}:([^\s/]{1,500})@`,
  String.raw`:\/\/([\w-]{16,500})@`,
  String.raw`[?&](?:key|sig|signature|code)=([^\s&"']+)`,
  String.raw`(?:hooks\.slack\.com\/\w+|\/api\/webhooks|\/webhookb2)\/([^\s"']+)`,
  String.raw`(-----BEGIN [A-Z ]{0,20}PRIVATE KEY[^]*?(?:-----END [A-Z ]{0,40}-----|$(?![^])))`,
].map((source) => new RegExp(source, "dgim"));

/** A reference, a switch or a permission, which the model needs to see. */
const NO_SECRET =
  /^["'`]?(?:(?:Bearer |Basic )?(?:\$\w+|\$\{\w+\}|\$\{\{[^}']*\}\}|\$\[\[[^\]]*\]\]|\$\(.*|\$\{\{|\$\[\[)|process\.env\.\w+|true|false|null|yes|no|none|read|write|inherit)?["'`]?[,;]?$/i;

const ENDS_IN_NAME = new RegExp(String.raw`${NAME}["']?[ \t]*:`, "i");
const NAMES_NEXT_VALUE = new RegExp(String.raw`^[ \t-]*name:.*${NAME}["']?$`, "i");
const YAML_ENTRY = /^[ \t-]*["']?[\w./][\w./-]*["']?[ \t]*:(?:[ \t]+|$)/;
const indentOf = (line: string) => line.search(/[^ \t-]|$/);

/** YAML values that are not on their name's line: block and folded text, lists, and a `value` under or after a name. */
function belowNames(text: string): Range[] {
  const ranges: Range[] = [];
  let owner: { indent: number; isText: boolean } | undefined;
  let valueFollows = false;
  for (const { 0: line, index } of text.matchAll(/.+/g)) {
    if (line.trim() === "") continue;
    const indent = indentOf(line);
    if (owner && indent <= owner.indent) owner = undefined;
    const key = YAML_ENTRY.exec(line)?.[0];
    const isValue = key !== undefined && /\b(?:value|default)\W*$/.test(key) && (valueFollows || owner !== undefined);
    const from = owner?.isText || (owner && !key) ? indent : isValue ? key.length : line.length;
    if (from < line.length) ranges.push({ start: index + from, end: index + line.length });
    if (key && !owner?.isText && (isValue || ENDS_IN_NAME.test(key))) {
      owner = { indent, isText: /^[|>]/.test(line.slice(key.length)) };
      if (isValue && owner.isText) ranges.pop();
    }
    valueFollows = NAMES_NEXT_VALUE.test(line);
  }
  return ranges;
}

/** Long runs that look random. A digest or a commit that pins something is public. */
function randomLooking(text: string): Range[] {
  return [...text.matchAll(/[\w+/-]{20,}={0,2}/g)].flatMap(({ 0: run, index }) => {
    if (
      /(?:@|\bsha\d*[:=-]|(?:sha\d*|checksum|commit|ref)\w*[:= ]+["']?)$/i.test(
        text.slice(Math.max(0, index - 30), index),
      )
    )
      return [];
    const isMixed = (part: string) =>
      part.length >= 16 &&
      (part.match(/[a-z]\d|\d[a-z]/gi)?.length ?? 0) + (part.match(/[a-z][A-Z]{2}/g)?.length ?? 0) >= 4;
    return run.split(/[/_-]/).some(isMixed) ? { start: index, end: index + run.length } : [];
  });
}

export function findSecretValues(text: string): Range[] {
  const byContext = BY_CONTEXT.flatMap((pattern) =>
    [...text.matchAll(pattern)].map(({ indices }) => ({ start: indices![1]![0], end: indices![1]![1] })),
  );
  const guesses = [...findLikelySecrets(text), ...byContext, ...belowNames(text), ...randomLooking(text)];
  return guesses.filter(({ start, end }) => !NO_SECRET.test(text.slice(start, end)));
}
