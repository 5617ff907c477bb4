import { posix } from "node:path";
import { Arguments } from "../../../core/shell/arguments.ts";
import type { ShellCommand, ShellWord } from "../../../core/shell/script.ts";
import type { SourceFile } from "../../../core/text/source-file.ts";
import { EarlierSteps } from "./earlier-steps.ts";
import type { Files } from "./files.ts";
import type { Build, Written } from "./types.ts";

/** What a command's words mean where it stands in its script. */
export interface Surroundings {
  file: SourceFile;
  scope: string;
  files: Files;
  earlier: EarlierSteps;
  /** No variable of the pipeline's, which a run may set otherwise, went into the working folder or into these words. */
  isLiteral(words: readonly ShellWord[]): boolean;
  /** As a path of the repository, if it is one. */
  pathOf(text: string): string | undefined;
}

const GLOBAL_VALUED =
  `-H --host -c --context --config -l --log-level --builder --storage-driver --storage-opt --root --runroot
  --namespace -n --cgroup-manager --url --connection --tlscacert --tlscert --tlskey`.split(/\s+/);
const VALUED = `-f --file -t --tag --target --build-arg --build-arg-file --build-context --label --platform --cache-from
  --cache-to --secret --ssh -o --output --network --add-host --allow --annotation --attest --builder --call
  --cgroup-parent --iidfile --metadata-file --no-cache-filter --progress --provenance --sbom --shm-size --ulimit -m
  --memory --memory-swap -c --cpu-shares --cpuset-cpus --isolation --security-opt --format --arch --os --variant --manifest
  --authfile --creds --cert-dir --env --from --ignorefile --jobs --timestamp -v --volume --storage-driver --userns
  --cache-ttl --retry`.split(/\s+/);
const KANIKO_VALUED = [
  "-f",
  "--dockerfile",
  "-c",
  "--context",
  "--context-sub-path",
  "--target",
  "--build-arg",
  "-d",
  "--destination",
];
const BUILD_VERB = /^(?:(?:image|builder|buildx) build|buildx b|build|bud|build-using-dockerfile)$/;

/** The builder and the words after `build`, if the command builds an image. */
export function builderOf({
  name,
  program,
  args,
}: ShellCommand): { builder: Build["builder"]; words: ShellWord[] } | undefined {
  if (name === "kaniko" || (name === "executor" && /kaniko|^executor$/.test(program.value)))
    return { builder: "kaniko", words: args };
  if (!/^(?:docker|docker-buildx|buildx|nerdctl|podman|buildah)$/.test(name)) return undefined;
  let words = args;
  const verbs: string[] = [];
  while (verbs.length < 2 && !BUILD_VERB.test(verbs.join(" "))) {
    const [verb, ...rest] = new Arguments(words, GLOBAL_VALUED, true).operands;
    verbs.push(verb?.value ?? "");
    words = rest;
  }
  if (!BUILD_VERB.test(verbs.join(" "))) return undefined;
  return { builder: /podman|buildah/.test(name) ? "buildah" : "docker", words };
}

const isRemote = (text: string) =>
  text === "-" || /^[a-z+]+:\/\/|^git@|^github\.com\/|\.t(?:ar|gz)(?:\.\w+)?$/.test(text);

/** @param words With the variables that are known filled in; the others are still `dynamic`. */
export function buildFrom(
  command: ShellCommand,
  builder: Build["builder"],
  words: ShellWord[],
  around: Surroundings,
): Build {
  const { file, files } = around;
  const isKaniko = builder === "kaniko";
  const given = new Arguments(words, isKaniko ? KANIKO_VALUED : VALUED);
  const valuesOf = (...names: string[]) =>
    given.options
      .filter(({ name, value }) => names.includes(name) && value !== undefined)
      .map(({ word, value }) => {
        const holder =
          word.value.length > value!.length && word.value.endsWith(value!) && !names.includes(word.value)
            ? word
            : words[words.indexOf(word) + 1]!;
        return { ...holder, value: value! };
      });
  const written = ({ start, end }: ShellWord, text: string | undefined): Written | undefined =>
    text === undefined ? undefined : { file, at: { start, end }, text };
  const pathIn = (word: ShellWord) => (word.dynamic || isRemote(word.value) ? undefined : around.pathOf(word.value));

  const plain = given.operands.filter(({ dynamic }) => !dynamic);
  // A variable that stands alone may hold any option.
  const isOpen = given.operands.length - plain.length > (isKaniko || plain.length > 0 ? 0 : 1);
  const named = valuesOf("-f", isKaniko ? "--dockerfile" : "--file");
  const here = { ...command.program, value: ".", dynamic: false };
  const implied = builder === "buildah" && named.length + given.operands.length === 0 ? here : undefined;
  const operand = isKaniko ? valuesOf("-c", "--context").at(-1) : plain.length === 1 ? plain[0] : implied;
  const contextWord = operand && isKaniko ? { ...operand, value: operand.value.replace(/^dir:\/\//, "") } : operand;
  const below = valuesOf("--context-sub-path").at(-1);
  const context =
    contextWord && !below?.dynamic
      ? written(
          contextWord,
          pathIn(below ? { ...contextWord, value: `${contextWord.value}/${below.value}` } : contextWord),
        )
      : undefined;

  const inContext = (name: string) => (context && !posix.isAbsolute(name) ? [posix.join(context.text, name)] : []);
  const candidates = (word: ShellWord | undefined): (string | undefined)[] => {
    if (!word && isKaniko) return context && !isOpen ? [around.pathOf("Dockerfile"), ...inContext("Dockerfile")] : [];
    if (!word)
      return isOpen
        ? []
        : [...(builder === "buildah" ? ["Containerfile"] : []), "Dockerfile", "dockerfile"].flatMap(inContext);
    // With a remote context, the file is sought in it.
    const isLocal =
      context !== undefined ||
      posix.isAbsolute(word.value) ||
      (builder === "docker" && contextWord?.value === "-") ||
      (builder === "docker" && !contextWord && given.operands.length === 1 && files.exists(pathIn(word) ?? "\0"));
    if (word.dynamic || isRemote(word.value) || named.length > 1 || !isLocal) return [];
    return [pathIn(word), ...(builder === "docker" ? [] : inContext(word.value))];
  };
  const paths = candidates(named[0]);
  const usual = named[0] ? paths[0] : paths.findLast((path) => path?.endsWith("Dockerfile"));
  const dockerfile = paths.find((path) => path !== undefined && files.exists(path)) ?? usual;

  const target = valuesOf("--target").at(-1);
  const args = valuesOf("--build-arg").map((word) => written(word, word.value.split("=")[0])!);
  const settled = args.filter(({ text }) => /^[\w.-]+$/.test(text));
  return {
    file,
    at: { start: command.start, end: command.program.end },
    scope: around.scope,
    builder,
    context,
    dockerfile: written(named[0] ?? contextWord ?? here, dockerfile),
    target: target?.dynamic || (isOpen && !target) ? "unknown" : target && written(target, target.value || undefined),
    args: settled,
    hasUnseenArgs: isOpen || settled.length < args.length || given.has("--build-arg-file"),
    namedContexts: given.values("--build-context").map((pair) => pair.split("=")[0]!),
    tags: valuesOf("-t", "--tag", "-d", "--destination").map(({ value }) => value),
    earlier: earlierFor(around.earlier, given, context),
    isCertain:
      !isOpen &&
      !around.earlier.anything &&
      around.isLiteral([contextWord, named[0], target].filter((word) => word !== undefined)),
  };
}

/** With `--ignorefile`, the context's own ignore file does not hold, as if it had been rewritten. */
function earlierFor(earlier: EarlierSteps, given: Arguments, context: Written | undefined): EarlierSteps {
  const copy = new EarlierSteps(earlier);
  if (context && given.has("--ignorefile")) copy.edited.push(posix.join(context.text, ".*ignore"));
  return copy;
}
