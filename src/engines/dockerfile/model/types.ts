import type { ShellCommand, ShellScript } from "../../../core/shell/script.ts";
import type { SourceFile } from "../../../core/text/source-file.ts";
import type { Expansion } from "../syntax/expand.ts";
import type { Token } from "../syntax/joined-text.ts";
import type { Flag, Instruction, SyntaxTree } from "../syntax/tree.ts";
import type { ImageName } from "./image.ts";
import type { Dialect } from "./known-images.ts";
import type { Variables } from "./variables.ts";

/** A word with its variables replaced by their defaults. */
export interface Expanded extends Expansion {
  at: Token;
}

export interface Mount {
  flag: Flag;
  type: string;
  /** Absolute, where the working folder is known. */
  target?: string;
  from?: string;
  /** Keys in lower case; the value is absent for a bare key. */
  fields: [key: string, value: string | undefined][];
}

/** What instructions leave for those after them, and for stages built on this one. */
export interface State {
  dialect: Dialect;
  /** The last SHELL's words. */
  shell?: string[];
  /** The last WORKDIR, joined to those before it. */
  workdir?: string;
  user?: Step;
  entrypoint?: Step;
  cmd?: Step;
  healthcheck?: Step;
}

/** An instruction in its stage. For ONBUILD it is the instruction carried. */
export interface Step {
  instruction: Instruction;
  stage: Stage;
  /** Carried by ONBUILD, so it changes nothing in this image. */
  deferred: boolean;
  /** As it is before this step. */
  state: State;
  /** The arguments that the builder expands; for ENV, LABEL and ARG, the values. */
  words: Expanded[];
  mounts: Mount[];
  /** What RUN, CMD, ENTRYPOINT or HEALTHCHECK runs; empty under a shell that we cannot read. */
  script: ShellScript;
  /** The shell that reads `script`, which a heredoc's `#!` line may change. */
  dialect: Dialect;
  /** The options which that shell starts with. */
  shellOptions: string[];
}

export interface Stage {
  /** As `--from` counts; -1 for instructions that wrongly come before any FROM. */
  index: number;
  /** In lower case. */
  name?: string;
  from?: Instruction;
  /** What FROM names. */
  base?: Expanded;
  /** The earlier stage that it is built on. */
  parent?: Stage;
  /** The image at the root of its parents, unless that is `scratch` or cannot be worked out. */
  image?: ImageName;
  fromScratch: boolean;
  windows: boolean;
  /** Its layers are part of the last stage's image. */
  shipped: boolean;
  steps: Step[];
  variables: Variables;
  /** As it is after the last step. */
  state: State;
}

export interface Invocation {
  step: Step;
  command: ShellCommand;
}

export interface Dockerfile {
  file: SourceFile;
  tree: SyntaxTree;
  globals: Variables;
  /** The ARGs before the first FROM. They belong to no stage in `stages`. */
  globalSteps: Step[];
  stages: Stage[];
  /** What a build makes when it is given no target. */
  final?: Stage;
  /** A stage by name, in any letter case, or by number. */
  findStage: (reference: string) => Stage | undefined;
  /** Every step with one of these keywords, or with none given, every step; in order. */
  steps: (...keywords: string[]) => Step[];
  /** Every use of these programs in a RUN; in order. */
  runs: (...programs: string[]) => Invocation[];
}

/** The stages that this one is built on, oldest first, and then itself. */
export function lineage(stage: Stage): Stage[] {
  const stages: Stage[] = [];
  for (let each: Stage | undefined = stage; each; each = each.parent) stages.push(each);
  return stages.reverse();
}

/** The steps with this keyword that shape a stage's image, inherited ones first. */
export function inheritedSteps(stage: Stage, keyword: string): Step[] {
  return lineage(stage).flatMap(({ steps }) =>
    steps.filter((step) => step.instruction.keyword === keyword && !step.deferred),
  );
}

export const isRootUser = (user: string) => /^(?:root|0)(?::|$)/.test(user);

/** False after a USER that names, or may name, someone else. */
export const runsAsRoot = ({ user }: State) => !user || isRootUser(user.words[0]!.value);
