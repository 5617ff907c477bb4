import { findIssuedTokens } from "../../../core/text/secrets.ts";
import type { Range } from "../../../core/text/source-file.ts";
import type { Dockerfile, Step } from "./types.ts";

export interface Secret {
  at: Range;
  /** The variable or option that holds it. */
  name?: string;
  /** Set by ARG or ENV. */
  isDeclared: boolean;
}

/** The name ends in the secret itself, so `PASSWORD_FILE`, `TOKEN_URL` and `GPG_KEY` are none. */
const SECRET_NAME =
  /(?:password|passwd|passphrase|pword|secret|token|credentials?|(?:^|_)(?:pass|pwd(?<!^pwd))|(?:api|access|secret|private|license|encryption|master|signing|auth)_?key(?:_base)?)$/i;
const NOT_SECRET_NAME =
  /(?:^|_)(?:public|allow|use|no|skip|require|enable|disable|random|empty|max|min|eos|bos|pad|unk)_|^oldpwd$/i;
const NOT_SECRET_VALUE =
  /^(?:true|false|yes|no|on|off|none|null|unset|\d{1,3}|id_(?:rsa|ecdsa|ed25519)|.*\.(?:pem|key|json|p12|pfx|jks|txt)|[x*.-]+|<.*>|\{\{.*|%.*%|(?:\.{0,2}|~)\/.*|[a-z]:\\.*|(?:https?|file):.*|.*(?:change_?-?me|placeholder|dummy|example|replace|your[-_ ]).*)$/i;
/** What a build step is given when a framework will not start without a secret that the step never uses. */
const STAND_IN = /^(?:(?:fake|test|temp|tmp|build|unused|not|no|any|some|precompile|foo)[a-z_-]{0,30}|secret|[a-z])$/i;
const URL_PASSWORD = /\b[a-z][a-z+]{1,20}:\/\/[^\s/:@]{0,200}:([^\s/@${%][^\s/@$]{0,500})@/dg;
const SECRET_OPTION = /^--(?:(?:http|ftp|proxy)-)?(?:password|token|api-key)$/;

export const namesSecret = (name: string) =>
  SECRET_NAME.test(name.replace(/[.-]/g, "_")) && !NOT_SECRET_NAME.test(name);

export const isLiteral = (value: string) => value !== "" && !NOT_SECRET_VALUE.test(value.slice(0, 500));

function declared({ instruction: { keyword, pairs }, words }: Step): Secret[] {
  if (keyword !== "ENV" && keyword !== "ARG") return [];
  return pairs
    .filter(({ value }) => value)
    .flatMap(({ key }, index) => {
      const { at, value, reads } = words[index]!;
      return namesSecret(key.text) && reads.length === 0 && isLiteral(value)
        ? { at, name: key.text, isDeclared: true }
        : [];
    });
}

function scripted({ script }: Step): Secret[] {
  const found = script.assignments
    .filter(({ name, value }) => namesSecret(name) && !(/secret/i.test(name) && STAND_IN.test(value.value)))
    .map(({ name, value }) => ({ name, word: value, value: value.value }));
  for (const { name, args, pipedFrom } of script.commands) {
    for (const [index, word] of args.entries()) {
      const before = args[index - 1]?.value ?? "";
      const [option = "", attached] = word.value.split("=", 2);
      const login = name === "curl" && /^(?:-u|--user)$/.test(before) ? word.value.split(":")[1] : undefined;
      const header = /^(?:-H|--header)$/.test(before)
        ? /^(?:Authorization: *\w+|[\w-]{0,30}(?:token|key):) *(\S{8,})/i.exec(word.value)?.[1]
        : undefined;
      const given =
        SECRET_OPTION.test(before) || (name === "sshpass" && before === "-p") ? word.value : (login ?? header);
      if (given && !given.startsWith("-")) found.push({ name: before, word, value: given });
      else if (attached && SECRET_OPTION.test(option)) found.push({ name: option, word, value: attached });
    }
    const account =
      name === "chpasswd" && pipedFrom?.name === "echo" && args.length === 0 ? pipedFrom.args.at(-1) : undefined;
    if (account) found.push({ name, word: account, value: account.value.split(":")[1] ?? "" });
  }
  return found
    .filter(({ word, value }) => !word.dynamic && !value.includes("$") && isLiteral(value))
    .map(({ name, word }) => ({ at: word, name, isDeclared: false }));
}

/** The credentials written in the file, in order and with no two overlapping. */
export function findSecrets({ file, steps }: Dockerfile): Secret[] {
  const inUrls = [...file.text.matchAll(URL_PASSWORD)].filter(
    (match) => isLiteral(match[1]!) && !/^pass(?:word)?$/i.test(match[1]!),
  );
  const unnamed = [
    ...findIssuedTokens(file.text),
    ...inUrls.map(({ indices }) => ({ start: indices![1]![0], end: indices![1]![1] })),
  ];
  const all = [
    ...steps().flatMap((step) => [...declared(step), ...scripted(step)]),
    ...unnamed.map((at) => ({ at, isDeclared: false })),
  ];
  let end = 0;
  return all
    .sort((a, b) => a.at.start - b.at.start)
    .filter(({ at }) => {
      const isApart = at.start >= end;
      end = Math.max(end, at.end);
      return isApart;
    });
}
