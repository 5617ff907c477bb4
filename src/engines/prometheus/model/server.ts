import { groupBy } from "../../../core/group-by.ts";
import type { RepoView } from "../../../core/repo-view.ts";
import type { SourceFile } from "../../../core/text/source-file.ts";
import { isNull, itemsAt, pairsAt, textAt, valueAt, type YamlNode } from "../../../core/yaml/nodes.ts";
import { VMAGENT, type Dialect } from "../dialects.ts";
import type { Home } from "../homes/find.ts";
import { includerOf } from "../homes/neighbours.ts";
import { Decoder, spot, type Block, type Spot, type Value } from "../schema/decode.ts";
import type { Naming } from "../schema/scalar-faults.ts";
import { NEWEST, release, type Version } from "../version.ts";
import { Parts } from "./parts.ts";
import { readRule, regexCompiler, type Chain, type RegexCompiler, type RelabelRule } from "./relabel.ts";
import { targetsOf, type Target } from "./targets.ts";
import { DEFAULT_TIMING, timingOf, type Timing } from "./timing.ts";

export interface Job {
  block: Block;
  name: string;
  /** Its `metrics_path`. */
  path: string;
  timing: Timing;
  relabelling: Chain;
  metricRelabelling: Chain;
  /** Those of `static_configs` and of the target files in the repository. */
  targets: Target[];
  /** Its `*_sd_configs` keys. */
  discovery: string[];
}

/** One config with the files that it reads: what every rule is given. */
export interface Server {
  file: SourceFile;
  home: Home;
  view: RepoView;
  dialect: Dialect;
  version: Version;
  legacy: Naming;
  values: Value[];
  blocks: Block[];
  parts: Parts;
  global?: Block;
  timing: Timing;
  jobs: Job[];
  /** They have targets and relabelling too. */
  alertmanagers: Job[];
  /** Every list of relabel rules: of jobs, alerting and remote storage. */
  chains: Chain[];
  /** Every relabel rule that could be read, wherever it is. */
  relabelRules: RelabelRule[];
  /** The entries of `scrape_config_files` that bring a file with jobs in again. */
  includedAgain: (Spot & { path: string })[];
  compile: RegexCompiler;
  /** Whether label names in this job, or outside any job, are held to the old alphabet. */
  hasLegacyNames(block: Block): boolean;
}

const MAX_RELABEL_STEPS = 500_000;

/** `global` as the jobs inherit it. A file of jobs alone takes it from the config that includes the file. */
function globalTiming(file: SourceFile, home: Home, view: RepoView): Timing {
  const { root, dialect } = home;
  if (dialect.globalElsewhere) return timingOf(valueAt(root, "global"), {});
  const isOnlyJobs = pairsAt(root).every(({ key }) => key.text === "scrape_configs");
  if (isOnlyJobs && !home.whole && file.text.includes("scrape_config_files")) return {};
  const mayMatter = isOnlyJobs && home.whole && /scrape_timeout|__scrape_interval__/.test(file.text);
  return timingOf(valueAt((mayMatter && includerOf(file, view)) || root, "global"), DEFAULT_TIMING);
}

export function buildServer(file: SourceFile, home: Home, view: RepoView, wanted: Version): Server {
  const { root, dialect } = home;
  const version = dialect.reader === "Prometheus" ? wanted : NEWEST;
  const decoder = new Decoder(dialect, version);
  const parts = new Parts(file, view, decoder);
  const own = decoder.decode(file, root, home.holds === "jobs" ? "[job]" : "config");
  const follow = (paths: readonly YamlNode[], kind: "jobs" | "targets") =>
    home.whole && home.holds === "config" && (kind === "targets" || dialect !== VMAGENT)
      ? paths.flatMap((node) => parts.follow(node, kind).map((part) => ({ ...part, node })))
      : [];

  const includedAgain: Server["includedAgain"] = [];
  const included = new Set<string>();
  for (const { path, blocks, node } of follow(
    version < release("2.43") ? [] : itemsAt(root, "scrape_config_files"),
    "jobs",
  )) {
    if (included.has(path) && blocks.length > 1) includedAgain.push({ ...spot({ file }, node), path });
    included.add(path);
  }

  const schemeOf = (node: YamlNode | undefined) => textAt(node, "metric_name_validation_scheme");
  const hasLegacyNames = (block?: Block): boolean => {
    if (block && block.shape.name !== "job") return hasLegacyNames(block.owner);
    const scheme = schemeOf(block?.node) ?? schemeOf(valueAt(root, "global"));
    return scheme === undefined ? version < release("3.0") : scheme === "legacy";
  };
  const compile = regexCompiler(version);
  const children = groupBy(decoder.blocks, (block) => block.owner);
  const ofShape = (name: string) => decoder.blocks.filter((block) => block.shape.name === name);
  /** The blocks of a list, without those of a list that it overrides. */
  const listed = (owner: Block, key: string) => {
    const items = new Set(itemsAt(owner.node, key));
    return (children.get(owner) ?? []).filter(
      (block) => block.key === owner.node.entries.get(key)?.key && items.has(block.node),
    );
  };
  const rules = new Map(ofShape("relabel").map((block) => [block, readRule(block, dialect, compile)]));
  const chainOf = (owner: Block, key: string): Chain => {
    const read = listed(owner, key).flatMap((block) => rules.get(block) ?? []);
    const list = valueAt(owner.node, key);
    const isMisspelt = owner.strays.some((stray) => /relab/i.test(stray.key.text));
    return {
      key,
      rules: read,
      complete: !isMisspelt && (list?.kind === "seq" ? list.items.length === read.length : isNull(list)),
    };
  };

  const timing = globalTiming(file, home, view);
  const budget = { steps: MAX_RELABEL_STEPS };
  const jobOf = (block: Block): Job => {
    const relabelling = chainOf(block, "relabel_configs");
    const paths = listed(block, "file_sd_configs").flatMap(({ node }) => itemsAt(node, "files"));
    const groups = new Set([
      ...listed(block, "static_configs"),
      ...follow(paths, "targets").flatMap((part) => part.blocks),
    ]);
    const legacyNames = hasLegacyNames(block);
    const pipeline = {
      job: block,
      timing: timingOf(block.node, timing),
      relabelling,
      dialect,
      version,
      legacyNames,
      budget,
    };
    return {
      block,
      name: block.scope ?? "",
      path: textAt(block.node, "metrics_path") ?? "/metrics",
      timing: pipeline.timing,
      relabelling,
      metricRelabelling: chainOf(block, "metric_relabel_configs"),
      targets: [...groups].flatMap((group) => targetsOf(group, pipeline)),
      discovery: [...block.node.entries.keys()].filter((key) => key.endsWith("_sd_configs")),
    };
  };
  const [jobs, alertmanagers] = [ofShape("job").map(jobOf), ofShape("alertmanager").map(jobOf)];
  if (budget.steps < 0) parts.unchecked.push("it has too many targets and relabel rules to run them all");

  return {
    file,
    home,
    view,
    dialect,
    version,
    parts,
    timing,
    jobs,
    alertmanagers,
    includedAgain,
    compile,
    hasLegacyNames,
    legacy: { labels: version < release("3.0") && hasLegacyNames(), externalLabels: hasLegacyNames() },
    values: decoder.values,
    blocks: decoder.blocks,
    global: own.findLast((block) => block.shape.name === "global"),
    chains: decoder.blocks.flatMap((block) =>
      [...block.node.entries.keys()].filter((key) => key.endsWith("relabel_configs")).map((key) => chainOf(block, key)),
    ),
    relabelRules: [...rules.values()].filter((rule) => rule !== undefined),
  };
}
