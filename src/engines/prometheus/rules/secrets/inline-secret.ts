import type { Rule } from "../../../../core/lint/rule.ts";
import { quote } from "../../../../core/words.ts";
import { jobWith } from "../../examples.ts";
import { isPasswordHash, secretsOf, type Secret } from "../../model/secrets.ts";
import type { Server } from "../../model/server.ts";
import { isWholeVariable } from "../../model/values.ts";
import { spot } from "../../schema/decode.ts";

/** Text that asks to be replaced, such as `<token>` or `__TOKEN__`. */
const STAND_IN = /^(?:<.*>|__\w+__|@\w+@|%\w+%|\*+|x{3,}|ENC\[.*|your[ _-].*|(?:change|replace)[ _-]?(?:me|this))$/is;
/** The name of a secret where its value will go, such as `PUSH_API_TOKEN`. */
const NAME = /^(?:[A-Z]+_)+(?:TOKEN|PASSWORD|PASS|SECRET|KEY|HERE)$/;

function adviceFor({ value: { key, owner }, inUrl }: Secret): string {
  if (inUrl) return "Use `basic_auth` with `password_file`.";
  const fileKey = [`${key?.text}_file`, `${key?.text}_path`, "files"].find((name) => owner?.shape.fields.has(name));
  return fileKey ? `Use ${quote(fileKey)}, with a file that is not committed.` : "Have your deployment fill it in.";
}

export const inlineSecret: Rule<Server> = {
  name: "prometheus/inline-secret",
  severity: "warning",
  summary: "A password, token or key is written in the config.",
  reason: "Everyone who can read the repository, or its history, has it.",
  examples: {
    bad: jobWith("basic_auth:", "  username: scraper", "  password: correct-horse"),
    good: jobWith("basic_auth:", "  username: scraper", "  password_file: /run/secrets/scraper"),
  },
  check(server, report) {
    for (const secret of secretsOf(server)) {
      const { value, text, at, inUrl } = secret;
      const isFilledIn =
        isWholeVariable(text) || STAND_IN.test(text) || NAME.test(text) || server.dialect.placeholder?.test(text);
      // The values of `proxy_connect_header` are typed as secrets, but most are not.
      const isPlainHeader =
        value.role === "item" && !inUrl && !/values|secret|password|auth|token|key/i.test(value.key?.text ?? "");
      const isHash = value.owner?.shape.name === "basicAuth" && isPasswordHash(text);
      if (isFilledIn || isPlainHeader || isHash) continue;
      report({
        ...spot(value, at),
        identity: value.key?.text,
        message: `${quote(value.key?.text ?? "")} holds ${inUrl ? "a URL with a password" : "a secret"} in plain text.`,
        suggestion: `${adviceFor(secret)} If it is real, change it too.`,
      });
    }
  },
};
