import { tryRead, type RepoView } from "../../../core/repo-view.ts";
import { findIssuedTokens } from "../../../core/text/secrets.ts";
import type { Range, SourceFile } from "../../../core/text/source-file.ts";
import { isLiteral, namesSecret } from "../../dockerfile/model/secrets.ts";

const SAMPLE =
  /(?:^|[/._-])(?:examples?|samples?|templates?|tpl|dist|defaults?|tests?|testing|testdata|spec|fixtures?|mocks?|e2e|node_modules|vendor)(?:[/._-]|$)/i;
/** Frameworks hand variables with these prefixes to the browser. */
const PUBLIC_NAME = /^(?:VITE|REACT_APP|PUBLIC)_/;

function settingOffset({ text }: SourceFile): number | undefined {
  for (const { 1: name = "", 2: quoted = "", index } of text.matchAll(
    /^[ \t]*(?:export )?([^\s#;=]{1,200})[ \t]*[=:](.*)/gm,
  )) {
    const value = quoted
      .replace(/\s#.*/, "")
      .trim()
      .replace(/^(["'])(.*)\1$/, "$2");
    const password = /:\/\/[^\s/:@]{0,200}:([^\s/@]{1,500})@/.exec(value)?.[1];
    const secret = namesSecret(name) || /(?:^|:)_auth$/.test(name) ? value : password;
    if (secret !== undefined && !PUBLIC_NAME.test(name) && !secret.includes("$") && isLiteral(secret)) return index;
  }
  return findIssuedTokens(text)[0]?.start;
}

const offsetOf = (pattern: RegExp) => (file: SourceFile) => pattern.exec(file.text)?.index;

/** The name says where to look, and the content must bear it out. */
const KINDS: readonly [name: RegExp, find: (file: SourceFile) => number | undefined][] = [
  [/(?:^|\/)(?:\.env(?:\.[\w.-]+)?|[\w.-]+\.env|\.npmrc|\.pypirc|\.aws\/credentials)$/, settingOffset],
  [/\.(?:pem|key)$|[_-]key$/, offsetOf(/-----BEGIN (?!ENCRYPTED)[A-Z ]{0,20}PRIVATE KEY-----/)],
  [
    /(?:credential|service[_-]?account|secret|key|adminsdk)[\w.-]{0,60}\.json$/i,
    offsetOf(/"(?:private_key|client_secret)": *"[^"$<]{8}/),
  ],
  [/(?:^|\/)id_(?:rsa|dsa|ecdsa|ed25519)$/, offsetOf(/\S/)],
  [/(?:^|\/)\.netrc$/, offsetOf(/\bpassword +[^\s$<]/)],
  [/(?:^|\/)\.git-credentials$/, offsetOf(/:\/\/[^\s/:@]{1,200}:[^\s/@$]{1,500}@/)],
];

export const hasSecretName = (path: string) => KINDS.some(([name]) => name.test(path));

/** Where a file holds a credential. @param below Its path inside the build context. */
export function secretIn(
  view: RepoView,
  path: string,
  below: string,
): { file: SourceFile; offset: number } | undefined {
  const file = SAMPLE.test(below) ? undefined : tryRead(view, path);
  const offset = file && KINDS.find(([name]) => name.test(path))?.[1](file);
  return file && offset !== undefined ? { file, offset } : undefined;
}

/** The values of variables that are named like secrets, such as a build argument on a line that a finding shows. */
export function assignedSecrets(file: SourceFile): { file: SourceFile; at: Range }[] {
  return [...file.text.matchAll(/\b([A-Z][A-Z\d_]{0,100})(?:=|: +)["']?([^\s"',$\]}]+)/dg)].flatMap((match) => {
    const [start, end] = match.indices![2]!;
    return namesSecret(match[1]!) && isLiteral(match[2]!) ? [{ file, at: { start, end } }] : [];
  });
}
