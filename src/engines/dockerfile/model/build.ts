import { groupBy } from "../../../core/group-by.ts";
import type { SourceFile } from "../../../core/text/source-file.ts";
import { expand } from "../syntax/expand.ts";
import { parseDockerfile } from "../syntax/parse.ts";
import { flagOf, type Instruction, type SyntaxTree } from "../syntax/tree.ts";
import { namesTransport } from "./buildah.ts";
import { splitImage } from "./image.ts";
import { isWindowsImage, systemShell, type Dialect } from "./known-images.ts";
import { dialectOf } from "./scripts.ts";
import { StageBuilder } from "./stage-builder.ts";
import { lineage, type Dockerfile, type Invocation, type Stage, type Step } from "./types.ts";
import { AUTOMATIC_ARGS, Variables } from "./variables.ts";

const WINDOWS_PATH = /^"?[a-z]:[\\/]/i;
const WINDOWS_SHELL = /^@?(?:powershell|cmd)(?:\.exe)?(?:\s|$)|^[\w.\\:-]{1,200}\.(?:exe|bat|cmd)(?:\s|$)/i;

/** For a base image whose name does not tell. */
function looksLikeWindows({ keyword, args }: Instruction): boolean {
  if (keyword === "RUN" || keyword === "SHELL") return WINDOWS_SHELL.test(args[0]?.text ?? "");
  return ["WORKDIR", "COPY", "ADD"].includes(keyword) && WINDOWS_PATH.test(args.at(-1)?.text ?? "");
}

/** The lines before the first FROM, and then each FROM with what follows it. */
function sections({ instructions }: SyntaxTree): { from?: Instruction; body: Instruction[] }[] {
  const all: ReturnType<typeof sections> = [{ body: [] }];
  for (const instruction of instructions) {
    if (instruction.keyword === "FROM") all.push({ from: instruction, body: [] });
    else if (!instruction.broken) all.at(-1)!.body.push(instruction);
  }
  return all;
}

/** The shell that a `# hadolint shell=` comment declares for base images. */
function declaredShell({ comments }: SyntaxTree): string | undefined {
  return comments.map(({ text }) => /^#\s*hadolint\s+shell\s*=\s*(\S+)/.exec(text)?.[1]).find(Boolean);
}

/** Looks items up by one key, by several, or with none all of them, in the file's order. */
function lookup<T>(items: readonly T[], keyOf: (item: T) => string, offsetOf: (item: T) => number) {
  const groups = groupBy(items, keyOf);
  return (...keys: string[]): T[] => {
    if (keys.length === 1) return groups.get(keys[0]!) ?? [];
    const wanted = keys.length === 0 ? [...items] : keys.flatMap((key) => groups.get(key) ?? []);
    return wanted.sort((a, b) => offsetOf(a) - offsetOf(b));
  };
}

class Builder {
  readonly globals = new Variables();
  readonly stages: Stage[] = [];
  readonly named = new Map<string, StageBuilder>();
  readonly #shared;
  readonly #declaredShell: string | undefined;

  constructor(file: SourceFile, tree: SyntaxTree) {
    this.#shared = { source: file.text, escape: tree.escape, globals: this.globals };
    this.#declaredShell = declaredShell(tree);
    for (const name of AUTOMATIC_ARGS) this.globals.declare({ name, kind: "ARG", value: "", known: false, from: 0 });
  }

  /** Holds global ARGs, and lets rules see the instructions of a fragment that has no FROM. */
  preamble(): StageBuilder {
    const stage = { index: -1, fromScratch: false, windows: false, shipped: false, steps: [] };
    return new StageBuilder({ ...stage, variables: this.globals, state: { dialect: "sh" } }, "sh", this.#shared);
  }

  stage(from: Instruction, body: readonly Instruction[]): StageBuilder {
    const { escape } = this.#shared;
    const [at, , name] = from.broken ? [] : from.args;
    const base = at && { at, ...expand(at.text, escape, this.globals.at(Infinity)) };
    const parent = base?.known ? this.named.get(base.value.toLowerCase()) : undefined;
    // `FROM build-$TARGETOS` is one of the stages named that way, and no image.
    const prefix = base && !base.known ? /^([\w-]+)\$/.exec(base.at.text)?.[1]?.toLowerCase() : undefined;
    const choices = prefix ? this.stages.filter((stage) => stage.name?.startsWith(prefix)) : [];
    const fromScratch =
      parent?.stage.fromScratch ??
      (choices.length > 0 ? choices.every((stage) => stage.fromScratch) : base?.value === "scratch");
    const isPulled = base && !parent && !fromScratch && choices.length === 0 && !namesTransport(base.value);
    const named = isPulled ? splitImage(base.value) : undefined;
    const image = parent?.stage.image ?? (named?.repository ? named : undefined);
    const shell: Dialect = image ? systemShell(image) : "sh";
    const windows =
      parent?.stage.windows ??
      ((image !== undefined && isWindowsImage(image)) ||
        (flagOf(from, "platform")?.value ?? "").startsWith("windows") ||
        (shell === "sh" && (escape === "`" || body.some(looksLikeWindows))));
    const system = parent?.system ?? (windows ? "cmd" : shell);
    const variables = new Variables(parent?.stage.variables);
    if (!parent) variables.declare({ name: "PATH", kind: "ENV", value: "", known: false, from: 0 });
    const stage: Stage = {
      index: this.stages.length,
      name: name?.text.toLowerCase(),
      from,
      base,
      parent: parent?.stage,
      image,
      fromScratch,
      windows,
      shipped: false,
      steps: [],
      variables,
      state: parent?.stage.state ?? {
        dialect: this.#declaredShell ? dialectOf([this.#declaredShell], system) : system,
      },
    };
    const builder = new StageBuilder(stage, system, this.#shared);
    this.stages.push(stage);
    if (stage.name) this.named.set(stage.name, builder);
    return builder;
  }
}

/** Reads a Dockerfile into stages, with every build argument at its default. Never throws. */
export function readDockerfile(file: SourceFile, tree = parseDockerfile(file.text)): Dockerfile {
  const builder = new Builder(file, tree);
  const { globals, stages, named } = builder;
  const steps: Step[] = [];
  for (const { from, body } of sections(tree)) {
    const stage = from ? builder.stage(from, body) : builder.preamble();
    for (const instruction of body) steps.push(stage.add(instruction.trigger ?? instruction, "trigger" in instruction));
  }
  const final = stages.at(-1);
  const last = final ?? steps[0]?.stage;
  for (const stage of last ? lineage(last) : []) stage.shipped = true;

  const stepsBy = lookup(
    steps,
    (step) => step.instruction.keyword,
    (step) => step.instruction.start,
  );
  const invocations = stepsBy("RUN").flatMap((step) =>
    step.script.commands.map((command): Invocation => ({ step, command })),
  );
  return {
    file,
    tree,
    globals,
    globalSteps: stepsBy("ARG").filter(({ stage }) => stage.index < 0),
    stages,
    final,
    findStage: (reference) =>
      /^\d+$/.test(reference) ? stages[Number(reference)] : named.get(reference.toLowerCase())?.stage,
    steps: stepsBy,
    runs: lookup(
      invocations,
      ({ command }) => command.name,
      ({ command }) => command.start,
    ),
  };
}
