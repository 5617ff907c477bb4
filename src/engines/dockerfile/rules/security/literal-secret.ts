import { quote } from "../../../../core/words.ts";
import type { DockerfileRule } from "../../rule.ts";

export const literalSecret: DockerfileRule = {
  name: "dockerfile/literal-secret",
  aliases: ["DL3064", "SecretsUsedInArgOrEnv"],
  severity: "warning",
  summary: "A password, token or key is written in the file.",
  reason: "Anyone who can read the repository, or pull the image, has it.",
  examples: {
    bad: "FROM postgres:17\nENV POSTGRES_PASSWORD=correct-horse\n",
    good: "FROM postgres:17\nENV POSTGRES_PASSWORD_FILE=/run/secrets/db\n",
  },
  check({ secrets }, report) {
    for (const { at, name, isDeclared } of secrets) {
      report({
        at,
        identity: name ?? "",
        ...(!isDeclared && { aliases: [] }),
        // Its value is masked wherever it occurs, so a message that said "secret" would give that password away.
        message: name
          ? `${quote(name)} is given a credential in plain text.`
          : "A credential is written here in plain text.",
        suggestion: "Change it, and pass it when the container starts or through `RUN --mount=type=secret`.",
      });
    }
  },
};
