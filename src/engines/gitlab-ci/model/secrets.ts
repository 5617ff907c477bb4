import { findIssuedTokens } from "../../../core/text/secrets.ts";
import { quote } from "../../../core/words.ts";
import { flatten, get, type Place } from "../config/values.ts";
import { linesOf, parseLine } from "./scripts.ts";
import type { Pipeline } from "./types.ts";
import { writtenVariables } from "./variables.ts";

const SECRET_NAME =
  /(?:password|passwd|passphrase|(?:^|_)(?:pass|pwd)|secret|token|(?:api|access|secret|private|signing|encryption)_?key)$/i;
/** The variables with which the images of throwaway databases are set up. */
const SERVICE_NAME =
  /^(?:POSTGRES|PG|MYSQL|MARIADB|MONGO|REDIS|RABBITMQ|MINIO|MSSQL|SA_|ORACLE|ELASTIC|NEO4J|KEYCLOAK)/;
const PLACEHOLDER =
  /example|dummy|fake|test|sample|change[-_]?(?:me|it)|placeholder|your[-_]|xxx|\*\*\*|not[-_]?(?:a[-_])?(?:secret|real|used)/i;
const URL_PASSWORD = /:\/\/[^\s/:@]{0,200}:([^\s/@]{1,200})@[\w-]{1,63}\.[a-z]/dgi;

export interface Secret extends Place {
  /** Begins a sentence. */
  what: string;
}

/** Not a reference, a path, a stand-in or a plain word. */
function looksReal(value: string): boolean {
  if (value.length < 6 || /[$\s`<{]|^[./~]|:\/\/|^%.*%$/.test(value) || PLACEHOLDER.test(value)) return false;
  return value.length >= 20 ? !/^[a-z_./-]+$|^[A-Z_]+$/.test(value) : /[a-z]/i.test(value) && /[^a-z_./-]/i.test(value);
}

function* candidates(pipeline: Pipeline): Generator<Secret> {
  for (const { file } of pipeline.files) {
    for (const at of findIssuedTokens(file.text)) {
      const token = file.slice(at);
      if (!/EXAMPLE|xxxxxx/i.test(token) && !/^-----BEGIN[^\n]*$/.test(token))
        yield { file, at, what: "An access token or a private key" };
    }
    for (const match of file.text.matchAll(URL_PASSWORD)) {
      const [start, end] = match.indices![1]!;
      if (looksReal(match[1]!)) yield { file, at: { start, end }, what: "The password in this address" };
    }
  }
  const hasServices = pipeline.open || pipeline.jobs.some(({ config }) => flatten(get(config, "services")).length > 0);
  const isSecret = (name: string, value: string) =>
    SECRET_NAME.test(name) && looksReal(value) && !(hasServices && SERVICE_NAME.test(name));
  for (const [{ file, at, text }, name] of writtenVariables(pipeline)) {
    if (isSecret(name, text)) yield { file, at, what: `The value of ${quote(name)}` };
  }
  for (const line of new Set(pipeline.jobs.flatMap(linesOf))) {
    if (!line.node || !/pass|pwd|secret|token|key|login/i.test(line.text)) continue;
    const { assignments, commands } = parseLine(line);
    for (const { name, value } of assignments) {
      if (isSecret(name, value.value))
        yield { file: line.file, at: { start: value.start, end: value.end }, what: `The value of ${quote(name)}` };
    }
    for (const { args } of commands) {
      for (const [index, word] of args.entries()) {
        const isLogin = word.value === "-p" && args[0]!.value === "login";
        const [flag, joined] = isLogin
          ? ["-p"]
          : (/^(--(?:password|token|api-key))(?:=(.*))?$/s.exec(word.value)?.slice(1) ?? []);
        const holder = joined === undefined ? args[index + 1] : word;
        if (!flag || !holder || !looksReal(joined ?? holder.value)) continue;
        yield {
          file: line.file,
          at: { start: holder.start + (joined === undefined ? 0 : flag.length + 1), end: holder.end },
          what: `The value of ${quote(flag)}`,
        };
      }
    }
  }
}

/** The secrets that are written out in a pipeline's files. One may be found in more than one way. */
export function findSecrets(pipeline: Pipeline): Secret[] {
  return [...candidates(pipeline)];
}
