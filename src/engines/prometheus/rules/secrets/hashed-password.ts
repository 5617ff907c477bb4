import type { Rule } from "../../../../core/lint/rule.ts";
import { jobWith } from "../../examples.ts";
import { isPasswordHash, secretsOf } from "../../model/secrets.ts";
import type { Server } from "../../model/server.ts";
import { spot } from "../../schema/decode.ts";

export const hashedPassword: Rule<Server> = {
  name: "prometheus/hashed-password",
  severity: "warning",
  summary: "The password under `basic_auth` is a bcrypt hash.",
  reason: "The hash belongs in the target's web config. The client must send the password itself, or it gets 401.",
  examples: {
    bad: jobWith("basic_auth:", "  username: scraper", "  password: $2y$10$not.a.real.hash"),
    good: jobWith("basic_auth:", "  username: scraper", "  password_file: /run/secrets/scraper"),
  },
  check(server, report) {
    for (const { value, text, at } of secretsOf(server)) {
      if (value.owner?.shape.name !== "basicAuth" || !isPasswordHash(text)) continue;
      report({
        ...spot(value, at),
        identity: "hash",
        message: "This is a bcrypt hash, and Prometheus would send it as it is.",
        suggestion: "Put the password that was hashed in a file, and name that with `password_file`.",
      });
    }
  },
};
