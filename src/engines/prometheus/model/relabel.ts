import { createHash } from "node:crypto";
import { compileRe2, type Re2, type Re2Result } from "../../../core/re2.ts";
import { isNull, itemsAt, valueAt } from "../../../core/yaml/nodes.ts";
import { COLLECTOR, type Dialect } from "../dialects.ts";
import { spot, type Block, type Spot } from "../schema/decode.ts";
import { RELABEL_ACTIONS } from "../schema/server.ts";
import { settingOf } from "../schema/settings.ts";
import { GROUP_REFERENCE, groupFor } from "../values/patterns.ts";
import { isLegacyLabelName, numberOf, stringOf } from "../values/scalars.ts";
import { release, type Version } from "../version.ts";

export interface RelabelRule {
  block: Block;
  action: string;
  sources: string[];
  separator: string;
  pattern: string;
  regex: Re2;
  modulus: number;
  target: string;
  replacement: string;
}

/** The rules under one key, such as a job's `metric_relabel_configs`. */
export interface Chain {
  key: string;
  /** Those that could be read. */
  rules: RelabelRule[];
  /** False when a rule is faulty or is filled in later, so that what the chain does is unknown. */
  complete: boolean;
}

export type RegexCompiler = (pattern: string) => Re2Result;

/** Compiles as the given release does, and each pattern once. */
export function regexCompiler(version: Version): RegexCompiler {
  const compiled = new Map<string, Re2Result>();
  const compile = (pattern: string): Re2Result => {
    const result = compileRe2(`^(?${version >= release("3.0") ? "s" : ""}:${pattern})$`);
    // Go learnt this spelling of a named group in 1.22.
    const isTooNew = version < release("2.51") && result.regex?.groupNames.size && /(?<!\\)\(\?</.test(pattern);
    return isTooNew
      ? { error: { reason: "this release needs `(?P<name>` for a named group", fragment: "(?<" } }
      : result;
  };
  return (pattern) => compiled.get(pattern) ?? compiled.set(pattern, compile(pattern)).get(pattern)!;
}

/** The collector turns `$$` into `$` before Prometheus's code sees the text. */
export const asRead = (text: string, dialect: Dialect) => (dialect === COLLECTOR ? text.replaceAll("$$", "$") : text);

export function readRule(block: Block, dialect: Dialect, compile: RegexCompiler): RelabelRule | undefined {
  const pairs = [...block.node.entries.values()];
  const isWellFormed = pairs.every(({ key, value }) =>
    key.text === "source_labels" ? value.kind === "seq" || isNull(value) : value.kind === "scalar",
  );
  const sources = itemsAt(block.node, "source_labels").map(stringOf);
  const isFilledIn = [...sources, ...pairs.map(({ value }) => stringOf(value))].some((text) =>
    dialect.placeholder?.test(text),
  );
  if (!isWellFormed || isFilledIn || block.strays.length > 0 || block.node.entries.has("if")) return undefined;
  const text = (key: string) => asRead(settingOf(block, key), dialect);
  const action = block.node.entries.has("action") ? text("action").toLowerCase() : "replace";
  const pattern = block.node.entries.has("regex") ? text("regex") : "(.*)";
  const { regex } = compile(pattern);
  const modulus = Math.trunc(numberOf(valueAt(block.node, "modulus")) ?? 0);
  const hasModulus = modulus >= 1 && modulus <= 2 ** 64;
  if (!regex || !RELABEL_ACTIONS.split("|").includes(action) || (action === "hashmod" && !hasModulus)) return undefined;
  const [separator, target, replacement] = [text("separator"), text("target_label"), text("replacement")];
  if (target === "" && !/^(?:keep|drop|label.*)$/.test(action)) return undefined;
  return { block, action, sources, separator, pattern, regex, modulus, target, replacement };
}

/** Whether the rule can give the label a value. */
export function mayWrite({ action, target }: RelabelRule, label: string): boolean {
  if (action === "labelmap") return true;
  return /^(?:replace|hashmod|lowercase|uppercase)$/.test(action) && (target === label || target.includes("$"));
}

function expand(template: string, regex: Re2, groups: readonly string[]): string {
  return template.replace(GROUP_REFERENCE, (_, braced?: string, bare?: string) => {
    const name = braced ?? bare;
    return name === undefined ? "$" : (groups[groupFor(name, regex) ?? -1] ?? "");
  });
}

const hashOf = (text: string) => createHash("md5").update(text).digest().readBigUInt64BE(8);

/** The labels that the rule sets, where an empty value deletes, or `undefined` when it drops the target. */
export function applyRule(
  rule: RelabelRule,
  labels: ReadonlyMap<string, string>,
  legacyNames: boolean,
): [string, string][] | undefined {
  const { action, regex, target, replacement } = rule;
  const value = rule.sources.map((name) => labels.get(name) ?? "").join(rule.separator);
  switch (action) {
    case "keep":
    case "drop":
      return regex.test(value) === (action === "keep") ? [] : undefined;
    case "keepequal":
    case "dropequal":
      return ((labels.get(target) ?? "") === value) === (action === "keepequal") ? [] : undefined;
    case "lowercase":
      return [[target, value.toLowerCase()]];
    case "uppercase":
      return [[target, value.toUpperCase()]];
    case "hashmod":
      return [[target, String(hashOf(value) % BigInt(rule.modulus))]];
    case "labelmap":
      return [...labels].flatMap(([name, text]): [string, string][] => {
        const groups = regex.exec(name);
        return groups ? [[expand(replacement, regex, groups), text]] : [];
      });
    case "labeldrop":
    case "labelkeep":
      return [...labels.keys()]
        .filter((name) => regex.test(name) === (action === "labeldrop"))
        .map((name) => [name, ""]);
    default: {
      const groups = regex.exec(value);
      const name = groups && expand(target, regex, groups);
      return groups && name && (!legacyNames || isLegacyLabelName(name))
        ? [[name, expand(replacement, regex, groups)]]
        : [];
    }
  }
}

/** Where a rule writes `key`, or the whole rule when it leaves that at its default. */
export function spotIn({ block }: RelabelRule, key: string): Spot {
  return spot(block, valueAt(block.node, key) ?? block.node);
}

/** Each source label of each rule that no earlier rule of the chain may have written. */
export function* inheritedSources({
  rules,
  complete,
}: Chain): Generator<{ rule: RelabelRule; name: string; where: Spot }> {
  if (!complete) return;
  const written = new Set<string>();
  for (const rule of rules) {
    for (const node of itemsAt(rule.block.node, "source_labels")) {
      if (!written.has(stringOf(node))) yield { rule, name: stringOf(node), where: spot(rule.block, node) };
    }
    if (mayWrite(rule, rule.target)) written.add(rule.target);
    // A name that is made at run time can be any but the reserved ones that the callers look for.
    if (rule.action === "labelmap" ? rule.replacement.startsWith("__") : /^__.*\$/.test(rule.target)) return;
  }
}

export const isFilter = ({ action }: RelabelRule) => action === "keep" || action === "drop";
