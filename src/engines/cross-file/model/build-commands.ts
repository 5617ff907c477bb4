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

/** A build command's arguments, whose values keep their places. */
class BuildArguments extends Arguments {
  readonly builder: Build["builder"];
  readonly #words: readonly ShellWord[];

  constructor(builder: Build["builder"], words: readonly ShellWord[]) {
    super(words, builder === "kaniko" ? KANIKO_VALUED : VALUED);
    this.builder = builder;
    this.#words = words;
  }

  wordsOf(...names: string[]): ShellWord[] {
    return this.options.flatMap(({ name, word, value }) => {
      if (!names.includes(name) || value === undefined) return [];
      const isAttached = word.value !== name && word.value.endsWith(value);
      return [{ ...(isAttached ? word : this.#words[this.#words.indexOf(word) + 1]!), value }];
    });
  }

  /** A variable that stands alone, and is not the context, may hold any option. */
  get isOpen(): boolean {
    const isContext = this.builder !== "kaniko" && this.operands.length === 1;
    return !isContext && this.operands.some(({ dynamic }) => dynamic);
  }

  get dockerfiles(): ShellWord[] {
    return this.wordsOf("-f", "--file", "--dockerfile");
  }

  /** @param here The working folder, which Buildah takes when it is given neither a context nor a file. */
  context(here: ShellWord): ShellWord | undefined {
    if (this.builder === "kaniko") {
      const [word, below] = [this.wordsOf("-c", "--context").at(-1), this.wordsOf("--context-sub-path").at(-1)];
      const value = [word?.value.replace(/^dir:\/\//, ""), below?.value].filter(Boolean).join("/");
      return word && { ...word, value, dynamic: word.dynamic || below?.dynamic === true };
    }
    if (this.builder === "buildah" && this.operands.length + this.dockerfiles.length === 0) return here;
    const plain = this.operands.filter(({ dynamic }) => !dynamic);
    return plain.length === 1 ? plain[0] : undefined;
  }
}

const pathIn = ({ value, dynamic }: ShellWord, around: Surroundings) =>
  dynamic || isRemote(value) ? undefined : around.pathOf(value);

/** The Dockerfile that the builder finds, or else the one that was most likely meant. */
function dockerfileOf(given: BuildArguments, context: string | undefined, around: Surroundings): string | undefined {
  const { builder, dockerfiles, operands } = given;
  const isThere = (path: string | undefined) => path !== undefined && around.files.exists(path);
  const [named] = dockerfiles;
  if (!named) {
    if (context === undefined || given.isOpen) return undefined;
    const usual = posix.join(context, "Dockerfile");
    const sought = {
      docker: [usual, posix.join(context, "dockerfile")],
      buildah: [posix.join(context, "Containerfile"), usual],
      kaniko: [around.pathOf("Dockerfile"), usual],
    };
    return sought[builder].find(isThere) ?? usual;
  }
  const path = dockerfiles.length === 1 ? pathIn(named, around) : undefined;
  if (path === undefined || posix.isAbsolute(named.value)) return path;
  // Buildah and kaniko look in the context as well, and every builder does when that is remote.
  if (context !== undefined)
    return builder === "docker" ? path : ([path, posix.join(context, named.value)].find(isThere) ?? path);
  if (builder === "buildah" && operands.length === 0) return path;
  return isThere(path) && !operands.some(({ value }) => isRemote(value)) ? path : undefined;
}

/** @param words With the variables that are known filled in; the others are still `dynamic`. */
export function buildFrom(
  command: ShellCommand,
  builder: Build["builder"],
  words: ShellWord[],
  around: Surroundings,
): Build {
  const { file, scope } = around;
  const written = ({ start, end }: ShellWord, text: string | undefined): Written | undefined =>
    text ? { file, at: { start, end }, text } : undefined;
  const given = new BuildArguments(builder, words);
  const { isOpen, dockerfiles } = given;
  const contextWord = given.context({ ...command.program, value: ".", dynamic: false });
  const context = contextWord && written(contextWord, pathIn(contextWord, around));
  const target = given.wordsOf("--target").at(-1);
  const passed = given.wordsOf("--build-arg");
  const args = passed.flatMap((word) => written(word, /^[\w.-]+(?==|$)/.exec(word.value)?.[0]) ?? []);

  const earlier = new EarlierSteps(around.earlier);
  // The context's own ignore file then does not hold, as if it had been rewritten.
  if (context && given.has("--ignorefile")) earlier.edited.push(posix.join(context.text, ".*ignore"));
  const deciding = [contextWord, target, ...dockerfiles].filter((word) => word !== undefined);
  return {
    file,
    at: { start: command.start, end: command.program.end },
    scope,
    builder,
    context,
    dockerfile: written(dockerfiles[0] ?? contextWord ?? command.program, dockerfileOf(given, context?.text, around)),
    target: (target ? target.dynamic : isOpen) ? "unknown" : target && written(target, target.value),
    args,
    hasUnseenArgs: isOpen || args.length < passed.length || given.has("--build-arg-file"),
    namedContexts: given.values("--build-context").map((pair) => pair.split("=")[0]!),
    tags: given.values("-t", "--tag", "-d", "--destination"),
    earlier,
    isCertain: !isOpen && !earlier.anything && around.isLiteral(deciding),
  };
}
