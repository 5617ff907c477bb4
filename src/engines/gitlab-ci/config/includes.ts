import { messageOf, UnreadableFile } from "../../../core/errors.ts";
import type { RepoView } from "../../../core/repo-view.ts";
import { redact } from "../../../core/text/secrets.ts";
import type { SourceFile } from "../../../core/text/source-file.ts";
import { quote } from "../../../core/words.ts";
import { checkInputRules, HEADER, INPUTS_FILE } from "../keywords/header.ts";
import { INCLUDES } from "../keywords/include.ts";
import { checkShape } from "../keywords/shapes.ts";
import { readConfigFile, type ConfigFile } from "./documents.ts";
import type { Faults } from "./faults.ts";
import { targetsOf, type Target } from "./include-targets.ts";
import { bindInputs, type Call } from "./inputs.ts";
import { interpolate } from "./interpolate.ts";
import { measure, Merger } from "./merge.ts";
import { emptyMapping, entriesOf, get, stringsOf, type Entry, type Mapping, type Value } from "./values.ts";

const MAX_INCLUDES = 150;

export interface Setting {
  view: RepoView;
  /** Where local paths may start. */
  folders: readonly string[];
  /** A template or a fragment, checked without the pipeline that uses it. */
  alone: boolean;
  /** Takes only the conditional includes that have one of these conditions. Without it, all are taken. */
  conditions?: readonly string[];
}

/** Reads a file and all that it includes into one mapping. */
export class Includer {
  readonly merger = new Merger();
  readonly files = new Map<string, ConfigFile>();
  /** The includes that cannot be read offline, without the credentials that an address may hold. */
  readonly unread = new Set<string>();
  /** For each conditional include, its condition and those of the includes around it. */
  readonly conditions = new Map<string, string[]>();
  /** The files that only some pipelines include. */
  readonly conditionalFiles = new Set<SourceFile>();
  /** Something that we have not seen may add to the configuration. */
  open: boolean;
  /** The files that are merged after everything unseen, so that their values stand. */
  readonly #final = new Set<SourceFile>();
  readonly #setting: Setting;
  readonly #faults: Faults;
  readonly #seen = new Set<string>();
  readonly #chain: string[] = [];
  #count = 0;

  constructor(setting: Setting, faults: Faults) {
    this.#setting = setting;
    this.#faults = faults;
    this.open = setting.alone;
  }

  isFinal({ file }: Value): boolean {
    return !this.#setting.alone && (!this.open || this.#final.has(file));
  }

  /** Absent when the file is empty or broken. */
  load(file: SourceFile, call?: Call, conditions: string[] = []): Mapping | undefined {
    const config = this.#register(file);
    if (conditions.length > 0) this.conditionalFiles.add(file);
    if (!config.body) return undefined;
    const body = this.#withInputs(config, config.body, call);
    const include = get(body, "include");
    if (include) measure(include);
    checkShape(INCLUDES, include, "include", this.#faults);
    this.#chain.push(file.path);
    const included = this.includeAll(include, body, conditions);
    this.#chain.pop();
    this.#final.add(file);
    const entries = new Map(body.entries);
    entries.delete("include");
    return this.merger.merge(included, { ...body, entries });
  }

  includeAll(include: Value | undefined, holder: Value, around: string[] = []): Mapping {
    let merged = emptyMapping(holder);
    for (const target of this.#targets(include)) {
      const { condition } = target;
      if (condition !== undefined && this.#setting.conditions?.includes(condition) === false) continue;
      const conditions = condition === undefined ? around : [...around, condition];
      if (condition !== undefined) this.conditions.set(conditions.join(), conditions);
      const file = this.#read(target);
      const content = file && this.load(file, target, conditions);
      if (content) merged = this.merger.merge(merged, content);
      else {
        this.open = true;
        this.#final.clear();
      }
    }
    return merged;
  }

  #register(file: SourceFile): ConfigFile {
    const config = readConfigFile(file);
    if (!this.files.has(file.path)) for (const fault of config.faults.found) this.#faults.found.push(fault);
    this.files.set(file.path, config);
    this.#seen.add(file.path);
    return config;
  }

  #targets(include: Value | undefined): Target[] {
    const targets = targetsOf(include, { ...this.#setting, faults: this.#faults, seen: this.#seen });
    for (const { path } of targets) if (path !== undefined) this.#seen.add(path);
    return targets;
  }

  #read({ path, unread, place }: Target): SourceFile | undefined {
    const refuse = (why: string, suggestion: string) =>
      this.#faults.add("invalid-include", place, `The included file ${quote(path!)} ${why}.`, suggestion);
    if (++this.#count === MAX_INCLUDES + 1) {
      const message = `The pipeline includes more than ${MAX_INCLUDES} files, GitLab's default limit.`;
      this.#faults.add("limit-exceeded", place, message, "Merge some of them, or include each only once.");
    }
    if (unread !== undefined) this.unread.add(redact(unread).replace(/\?.*/, ""));
    if (path === undefined || this.#count > MAX_INCLUDES) return undefined;
    if (this.#chain.includes(path))
      return refuse("includes itself through this line", "Remove one include of the loop.");
    try {
      const file = this.#setting.view.read(path);
      const config = file && readConfigFile(file);
      return config?.body || config?.broken
        ? file
        : refuse("is empty", "Put a job or a keyword in it, or remove the include.");
    } catch (error) {
      if (!(error instanceof UnreadableFile)) throw error;
      return refuse(`cannot be read, because ${messageOf(error)}`, "Mend it, or remove the include.");
    }
  }

  /** The header's own inputs and those of its `spec:include`. */
  #declaredInputs(spec: Value | undefined): { declared: Entry[]; complete: boolean } {
    const declared = new Map<string, Entry>();
    const declare = (holder: Value | undefined) => {
      for (const input of entriesOf(get(holder, "inputs"))) {
        const { key } = input;
        if (declared.has(key.text)) {
          this.#faults.add(
            "invalid-input",
            key,
            `The input ${quote(key.text)} is declared twice.`,
            "Keep one of the two.",
          );
        }
        declared.set(key.text, input);
      }
    };
    let complete = true;
    for (const target of this.#targets(get(spec, "include"))) {
      const file = this.#read(target);
      const body = file && this.#register(file).body;
      checkShape(INPUTS_FILE, body, "a file of inputs", this.#faults);
      complete &&= body !== undefined;
      declare(body);
    }
    declare(spec);
    return { declared: [...declared.values()], complete };
  }

  #withInputs({ header }: ConfigFile, body: Mapping, call: Call | undefined): Mapping {
    if (!header) {
      const [given] = entriesOf(call?.inputs);
      const message = "The included file has no `spec` header, so it takes no inputs.";
      if (given)
        this.#faults.add("invalid-input", given.key, message, "Remove `inputs`, or declare them in that file.");
      return body;
    }
    checkShape(HEADER, header, "the header", this.#faults);
    const spec = get(header, "spec");
    const { declared, complete } = this.#declaredInputs(spec);
    if (complete) checkInputRules(declared, this.#faults);
    const inputs = bindInputs(declared, call, complete, this.#faults);
    const component = stringsOf(get(spec, "component")).map(({ text }) => text);
    return interpolate(body, { inputs, complete, component }, this.#faults);
  }
}
