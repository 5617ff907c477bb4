import { posix } from "node:path";
import { resolveInRepo } from "../../../core/repo-view.ts";
import { parseShell } from "../../../core/shell/parse.ts";
import type { SourceFile } from "../../../core/text/source-file.ts";
import { itemsAt, pairsAt, textAt, valueAt, type YamlNode, type YamlPair } from "../../../core/yaml/nodes.ts";
import { parseYaml } from "../../../core/yaml/parse.ts";
import { scalarOffsets } from "../../../core/yaml/scalar-offsets.ts";
import { EarlierSteps } from "./earlier-steps.ts";
import type { Files } from "./files.ts";
import { imageRuntime, versionIn } from "./runtimes.ts";
import { CHECKOUT, inRepository, Session } from "./session.ts";
import type { Build, Job, Runtime, Written } from "./types.ts";

const MAX_COMBINATIONS = 256;
const EXPRESSION = /\$\{\{(.{0,500}?)\}\}/gs;
const LEAVES_FILES_ALONE =
  /^(?:docker\/(?!bake)|actions\/(?:setup-|upload-|attest)|sigstore\/|aws-actions\/(?:configure|amazon-ecr)|azure\/(?:docker-)?login|hadolint\/)/;

const scalarsAt = (node: YamlNode | undefined, ...keys: string[]) =>
  pairsAt(node, ...keys).flatMap(({ key, value }): [string, string][] =>
    value.kind === "scalar" ? [[key.text, value.text]] : [],
  );

/** The values that `matrix.NAME` takes together. A matrix that is computed, or adjusted in ways, gives none. */
function combinationsOf(job: YamlNode): Map<string, string>[] {
  const matrix = valueAt(job, "strategy", "matrix");
  const axes = pairsAt(matrix).filter(({ key }) => key.text !== "include");
  const included = itemsAt(matrix, "include").map((entry) => new Map(scalarsAt(entry)));
  if (axes.length === 0 && included.length > 0) return included.slice(0, MAX_COMBINATIONS);
  let all = [new Map<string, string>()];
  if (valueAt(matrix, "exclude") ?? valueAt(matrix, "include")) return all;
  for (const { key, value } of axes) {
    const texts = itemsAt(value).flatMap((item) => textAt(item) ?? []);
    if (texts.length > 0)
      all = all.flatMap((each) => texts.map((text) => new Map(each).set(key.text, text))).slice(0, MAX_COMBINATIONS);
  }
  return all;
}

class JobReader {
  readonly job: Job;
  readonly #file: SourceFile;
  readonly #files: Files;
  readonly #holders: readonly YamlNode[];
  readonly #matrix: ReadonlyMap<string, string>;
  readonly #earlier = new EarlierSteps();
  /** Where relative paths begin, once this repository is checked out there. */
  #workspace: string | undefined;
  #variables = new Map<string, string>();

  constructor(
    file: SourceFile,
    files: Files,
    workflow: YamlNode,
    { key, value }: YamlPair,
    matrix: ReadonlyMap<string, string>,
  ) {
    const root = posix.join(posix.dirname(file.path), "../..");
    const isMatrix = valueAt(value, "strategy", "matrix") !== undefined;
    this.job = { name: key.text, root, workplaces: new Map(), runtimes: [], isMatrix, builds: [] };
    this.#file = file;
    this.#files = files;
    this.#holders = [workflow, value];
    this.#matrix = matrix;
    this.#enter(value);
    const image = valueAt(value, "container", "image") ?? valueAt(value, "container");
    const runtime =
      image?.kind === "scalar" && imageRuntime({ file, at: image, text: image.text }, this.#fill(image.text));
    if (runtime) this.job.runtimes.push(runtime);
    for (const step of itemsAt(value, "steps")) this.#step(step);
  }

  /** Takes on a step's variables, less those that some step of the job may set for the later ones. */
  #enter(step: YamlNode): void {
    const exports = this.#file
      .slice(this.#holders[1]!)
      .split("\n")
      .filter((line) => line.includes("GITHUB_ENV"));
    const written = [...this.#holders, step].flatMap((holder) => scalarsAt(holder, "env"));
    this.#variables = new Map(
      written.filter(([name]) => !exports.some((line) => line.includes(name) || !line.includes("="))),
    );
    if (this.#workspace) this.#variables.set("GITHUB_WORKSPACE", this.#workspace);
  }

  #evaluate(expression: string): string | undefined {
    const [context, name = "", more] = expression.trim().split(".");
    if (context === "github" && name === "workspace") return this.#workspace;
    const value =
      context === "matrix" ? this.#matrix.get(name) : context === "env" ? this.#variables.get(name) : undefined;
    return more !== undefined || value?.includes("$") ? undefined : value;
  }

  #fill(text: string): string | undefined {
    const filled = text.replace(EXPRESSION, (whole, expression: string) => this.#evaluate(expression) ?? whole);
    return filled.includes("$") ? undefined : filled;
  }

  #pathOf(text: string | undefined): string | undefined {
    return text === undefined || text.includes("\\") || text.includes(":")
      ? undefined
      : this.#workspace && posix.resolve(this.#workspace, text);
  }

  #step(step: YamlNode): void {
    this.#enter(step);
    const [action = ""] = (textAt(step, "uses") ?? "").toLowerCase().split("@");
    const run = valueAt(step, "run");
    const runtime = /^actions\/setup-(node|python|go)$/.exec(action)?.[1] as Runtime | undefined;
    if (runtime) this.#setUp(runtime, step);
    else if (action === "docker/build-push-action") this.job.builds.push(this.#build(step));
    else if (action === "actions/checkout") {
      const isElsewhere = ["repository", "path"].some((key) => valueAt(step, "with", key));
      if (isElsewhere || valueAt(step, "with", "ref")) this.#earlier.anything = true;
      if (!isElsewhere) this.#workspace = posix.join(CHECKOUT, this.job.root).replace(/\/$/, "");
      else if (!valueAt(step, "with", "path")) this.#workspace = undefined;
    } else if (run?.kind === "scalar") {
      const setting = (key: string) =>
        textAt(step, key) ?? this.#holders.map((holder) => textAt(holder, "defaults", "run", key)).findLast(Boolean);
      // An expression becomes a variable of the same length, so that positions hold.
      const text = run.text.replace(EXPRESSION, (whole, expression: string, at: number) => {
        const name = `_${at.toString(36)}`.padEnd(whole.length - 3, "_");
        this.#variables.set(name, this.#evaluate(expression) ?? "$");
        return `\${${name}}`;
      });
      const offset = scalarOffsets(this.#file.text, run);
      const script = parseShell(text, (start, end) => ({
        start: offset(start),
        end: offset(Math.max(start, end - 1)) + 1,
      }));
      const folder = this.#pathOf(this.#fill(setting("working-directory") ?? "."));
      if (/hashFiles/.test(textAt(step, "if") ?? "")) this.#earlier.anything = true;
      const session = new Session(
        { job: this.job, files: this.#files, earlier: this.#earlier, variables: this.#variables },
        folder,
      );
      session.run([{ file: this.#file, text, script }]);
    } else if (!LEAVES_FILES_ALONE.test(action)) this.#earlier.anything = true;
  }

  #setUp(runtime: Runtime, step: YamlNode): void {
    const node = valueAt(step, "with", `${runtime}-version`);
    const text = this.#fill(textAt(node) ?? "") ?? "";
    this.job.runtimes.push({ runtime, file: this.#file, at: node ?? step, text, version: versionIn(text) });
  }

  #build(step: YamlNode): Build {
    const file = this.#file;
    const uses = valueAt(step, "uses")!;
    const input = (key: string) => {
      const node = valueAt(step, "with", key);
      return node && textAt(node) ? { at: node, text: this.#fill(textAt(node)!) } : undefined;
    };
    const lines = (key: string): Written[] => {
      const node = valueAt(step, "with", key);
      if (node?.kind !== "scalar") return [];
      const offset = scalarOffsets(file.text, node);
      return [...node.text.matchAll(/^[ \t]*([^\s=#][^\n=]*)/gm)].map(({ 0: whole, 1: name, index }) => {
        const start = index + whole.length - name!.length;
        return { file, at: { start: offset(start), end: offset(start + name!.length - 1) + 1 }, text: name!.trim() };
      });
    };
    const [context, named, target] = [input("context"), input("file"), input("target")];
    // With no path for a context the action builds the commit itself, and seeks `file` inside that context.
    const inCommit = context ? /^\{\{ *defaultContext *\}\}(?::(.*))?$/.exec(context.text ?? "") : [];
    const folder = inCommit
      ? resolveInRepo(this.job.root, inCommit[1] ?? ".")
      : inRepository(this.#pathOf(context?.text));
    const name = named ? named.text : "Dockerfile";
    const dockerfile =
      folder === undefined || name === undefined
        ? undefined
        : inCommit || !named
          ? resolveInRepo(folder, name)
          : inRepository(this.#pathOf(name));
    const placed = (at: YamlNode, text: string | undefined) => (text === undefined ? undefined : { file, at, text });
    // A quoted value may span lines, whose first words are no names.
    const hasLongValue = /^\s*"/m.test(textAt(step, "with", "build-args") ?? "");
    const args = hasLongValue ? [] : lines("build-args").filter(({ text }) => /^\w+$/.test(text));
    const earlier = new EarlierSteps(inCommit ? undefined : this.#earlier);
    earlier.anything ||= /hashFiles|steps\./.test(textAt(step, "if") ?? "");
    return {
      file,
      at: uses,
      scope: this.job.name,
      builder: "docker",
      context: placed(context?.at ?? uses, folder),
      dockerfile: placed(named?.at ?? context?.at ?? uses, dockerfile),
      target: target && (placed(target.at, target.text) ?? "unknown"),
      args,
      hasUnseenArgs: args.length < lines("build-args").length,
      namedContexts: lines("build-contexts").map(({ text }) => text),
      tags: lines("tags").flatMap(({ text }) => text.split(",")),
      earlier,
      isCertain: !earlier.anything && !this.job.isMatrix,
    };
  }
}

/** None for a reusable workflow, which runs on its caller's files. */
export function workflowJobs(file: SourceFile, files: Files): Job[] {
  const parsed = parseYaml(file.text);
  const workflow = parsed.error ? undefined : parsed.documents[0];
  const triggers = valueAt(workflow, "on");
  if (!workflow || (triggers && file.slice(triggers).includes("workflow_call"))) return [];
  return pairsAt(workflow, "jobs").flatMap((pair) =>
    combinationsOf(pair.value).map((matrix) => new JobReader(file, files, workflow, pair, matrix).job),
  );
}
