import { Arguments } from "../../../../core/shell/arguments.ts";
import type { ShellCommand, ShellWord } from "../../../../core/shell/script.ts";
import type { Range } from "../../../../core/text/source-file.ts";
import { quote } from "../../../../core/words.ts";
import { staysLocal } from "../../model/downloads.ts";
import type { DockerfileRule } from "../../rule.ts";

const CURL_VALUED = ["-o", "-H", "-u", "-d", "-A", "-X", "-x", "-e", "-b", "-c", "-T", "-F", "-w", "-K", "-E"];
const OPTION = /^--(?:no-check-certificate|trusted-host|strict-ssl=false|setopt=[\w.*]{0,80}sslverify=(?:false|0))/i;
const SETTING =
  /^(?:http\.sslverify|strict-ssl|ssl_verify|Acquire::https::Verify-(?:Peer|Host))[= ]"?(?:false|0|no)\b/i;
const CONFIGURABLE = new Set(["git", "npm", "yarn", "pnpm", "conda", "apt", "apt-get"]);
const VARIABLES = new Map([
  ["NODE_TLS_REJECT_UNAUTHORIZED", /^0$/],
  ["PYTHONHTTPSVERIFY", /^0$/],
  ["GIT_SSL_NO_VERIFY", /^(?!(?:0|false)?$)/i],
  ["NPM_CONFIG_STRICT_SSL", /^false$/i],
]);

function switchIn(command: ShellCommand): ShellWord | undefined {
  const { name, args } = command;
  if (name === "echo" || name === "printf" || staysLocal(command)) return undefined;
  if (name === "curl") return new Arguments(args, CURL_VALUED).find("-k", "--insecure")?.word;
  return args.find(
    ({ value }, index) =>
      OPTION.test(value) || (CONFIGURABLE.has(name) && SETTING.test(`${value} ${args[index + 1]?.value}`)),
  );
}

export const tlsCheckOff: DockerfileRule = {
  name: "dockerfile/tls-check-off",
  severity: "warning",
  summary: "The checking of TLS certificates is turned off.",
  reason: "Anyone on the network path can then replace what is downloaded.",
  examples: {
    bad: "FROM debian:12\nRUN curl -kfsSO https://example.com/tool\n",
    good: "FROM debian:12\nRUN curl -fsSO https://example.com/tool\n",
  },
  check({ steps, stages }, report) {
    const say = (at: Range, what: string) => {
      const suggestion = "Remove it, and install `ca-certificates` or your own authority's certificate.";
      report({ at, message: `${quote(what)} turns off the checking of certificates.`, suggestion });
    };
    const turnsOff = (name: string, value = "") => VARIABLES.get(name.toUpperCase())?.test(value);
    for (const { name, value, pair } of stages.flatMap(({ variables }) => variables.declared)) {
      if (pair && turnsOff(name, value)) say(pair, name);
    }
    for (const { script } of steps("RUN")) {
      for (const { name, value } of script.assignments)
        if (!value.dynamic && turnsOff(name, value.value)) say(value, name);
      for (const command of script.commands) {
        const word = switchIn(command);
        if (word) say(word, `${command.name} ${word.value}`);
      }
    }
  },
};
