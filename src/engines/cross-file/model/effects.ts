import { posix } from "node:path";
import { Arguments } from "../../../core/shell/arguments.ts";
import type { ShellCommand, ShellWord } from "../../../core/shell/script.ts";
import type { Runtime } from "./types.ts";

/** What a command may do to the checked-out files. `tree` is another commit, or another repository, in their place. */
export type Effect = "none" | "outputs" | "anything" | "tree" | { edits: ShellWord[] };

const HARMLESS =
  /^(?::|\[|echo|printf|cd|pushd|popd|ls|cat|pwd|export|unset|local|set|true|false|test|exit|sleep|date|env|printenv|which|whoami|id|uname|df|du|apk|apt|apt-get|yum|dnf|base64|tr|cut|grep|head|tail|wc|sort|jq|sed|basename|dirname|chmod|chown|hadolint|trivy|cosign|skopeo)$/;
const HARMLESS_USE =
  /^(?:(?:docker|podman|buildah|nerdctl) (?:login|logout|pull|push|info|version|-v|--version|tag|images|ps|rmi|load|inspect|manifest|context|system|buildx (?:create|use|inspect|ls|version|install|imagetools))|git (?:rev-parse|rev-list|log|describe|config|show|status|diff|tag|fetch)|aws (?:ecr|ecr-public|sts|configure)|gcloud (?:auth|config)|az (?:login|acr login))(?: |$)/;
const BUILD_TOOL =
  /^(?:(?:npm|yarn|pnpm) (?:ci|install|i|test|run (?:build|test|lint)|build|lint)|pip3? install|pytest|go (?:build|test|vet|mod)|cargo (?:build|test)|dotnet (?:restore|build|test|publish)|composer install|bundle install)(?: |$)/;

const TOOLS: readonly [Runtime, RegExp][] = [
  [
    "node",
    /^(?:npm (?:ci|test|t|run|start|(?:install|i)(?: -(?!g|-global)\S+)*$)|yarn(?! (?:global|dlx))|pnpm(?! dlx)|node)(?: |$)/,
  ],
  [
    "python",
    /^(?:pip3? install .*(?:-r|-e|\.)|python[\d.]*(?! -m pip)|pytest|tox|poetry|pipenv|uv (?:sync|run))(?: |$)/,
  ],
  ["go", /^go (?:build|test|vet|run|mod|generate)(?: |$)/],
];

const lineOf = ({ name, args }: ShellCommand) => [name, ...args.slice(0, 20).map(({ value }) => value)].join(" ");

/** The runtime with which a command works on the project's own code. */
export function runtimeUsedBy(command: ShellCommand): Runtime | undefined {
  const line = lineOf(command);
  return TOOLS.find(([, pattern]) => pattern.test(line))?.[0];
}

function copied(operands: readonly ShellWord[]): ShellWord[] {
  const target = operands.at(-1);
  if (!target || !/(?:^|\/)\.?$/.test(target.value)) return target ? [target] : [];
  return operands.slice(0, -1).map((source) => ({
    ...source,
    value: `${target.value}/${source.value.endsWith("/") ? "" : posix.basename(source.value)}`,
    dynamic: source.dynamic || target.dynamic,
  }));
}

export function effectOf(command: ShellCommand): Effect {
  const { name } = command;
  const given = new Arguments(command.args);
  const line = lineOf(command);
  if (/^(?:cp|ln|install)$/.test(name) && !given.has("-t")) return { edits: copied(given.operands) };
  if (name === "mv") return { edits: [...given.operands.slice(0, -1), ...copied(given.operands)] };
  if (/^(?:touch|mkdir|tee|rm)$/.test(name)) return { edits: given.operands };
  if (name === "sed" && given.has("-i", "--in-place")) return { edits: given.operands.slice(1) };
  if (/^git (?:checkout|switch|reset|pull|merge|rebase|apply)\b/.test(line)) return "tree";
  if (HARMLESS.test(name) || HARMLESS_USE.test(line)) return "none";
  return BUILD_TOOL.test(line) ? "outputs" : "anything";
}
