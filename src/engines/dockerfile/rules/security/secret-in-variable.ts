import { quote } from "../../../../core/words.ts";
import { namesSecret } from "../../model/secrets.ts";
import type { DockerfileRule } from "../../rule.ts";

/** BuildKit's wider guess, for `strict`. */
const MAY_BE_SECRET = /(?:^|_)(?:apikey|auth|credentials?|key|password|pword|passwd|secret|token)(?:_|$)/i;
const IS_ABOUT_ONE = /(?:^|_)(?:public|file|version|gpg|pgp|path|dir|url|alias)(?:_|$)/i;

export const secretInVariable: DockerfileRule = {
  name: "dockerfile/secret-in-variable",
  aliases: ["DL3064", "SecretsUsedInArgOrEnv"],
  severity: "warning",
  summary: "A secret is passed to the build through ARG or ENV.",
  reason: "The image's history records every ARG that a RUN saw, and its configuration records every ENV.",
  examples: {
    bad: "FROM node:22\nARG NPM_TOKEN\nRUN npm ci\n",
    good: "FROM node:22\nRUN --mount=type=secret,id=npm,env=NPM_TOKEN npm ci\n",
  },
  check({ steps, secrets }, report) {
    const literals = new Set<object>(secrets.map(({ at }) => at));
    const reported = new Set<string>();
    for (const { instruction, stage } of steps("ARG", "ENV")) {
      for (const { key, value } of instruction.pairs) {
        const name = key.text;
        const isSecret = namesSecret(name);
        if ((value && literals.has(value)) || (!isSecret && (!MAY_BE_SECRET.test(name) || IS_ABOUT_ONE.test(name))))
          continue;
        const isPassedIn =
          instruction.keyword === "ARG" ? /^["']{0,2}$/.test(value?.text ?? "") : /^"?\$/.test(value!.text);
        const leaks = isSecret && isPassedIn && stage.shipped && !reported.has(name);
        if (leaks) reported.add(name);
        report({
          at: key,
          strictOnly: !leaks,
          message: `${quote(name)} looks like a secret, and ${instruction.keyword} leaves its value in the image's ${instruction.keyword === "ARG" ? "history" : "configuration"}.`,
          suggestion: "Use `RUN --mount=type=secret` for the build, and pass it to the container when that starts.",
        });
      }
    }
  },
};
