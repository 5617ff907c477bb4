import type { Range, SourceFile } from "../../../core/text/source-file.ts";
import { isNull, pairsAt, textAt, valueAt, type YamlNode, type YamlScalar } from "../../../core/yaml/nodes.ts";
import { parseYaml } from "../../../core/yaml/parse.ts";
import { scalarOffsets } from "../../../core/yaml/scalar-offsets.ts";
import { hasTemplateName, mentionsPrometheusKeys } from "../detect.ts";
import { COLLECTOR, HELM, MANIFEST, OPERATOR, PLAIN, VMAGENT, type Dialect } from "../dialects.ts";
import { chartJobs, chartServer } from "./chart.ts";
import { parseFirstDocument } from "./first-document.ts";
import {
  hasBareTemplate,
  hasTemplateMarks,
  isConfig,
  isJobList,
  isMostlyForeign,
  lookAlikeReason,
  namesVmagent,
  usesCollectorVariables,
  usesVmagentKeys,
} from "./recognise.ts";

/** One config, or one list of jobs, wherever in a file it lives. Positions are the file's. */
export interface Home {
  root: YamlNode;
  holds: "config" | "jobs";
  dialect: Dialect;
  /** It is all of its file, so paths in it are relative to the file. */
  whole?: true;
  /** Where a further YAML document begins, which Prometheus never reads. */
  ignored?: Range;
  /** The Kubernetes Secret that holds it. */
  secret?: { name: string; key: string };
}

export interface Homes {
  homes: Home[];
  errors: { message: string; at: Range }[];
  /** Why a config in the file, or the whole file, is left alone. */
  skipped: string[];
}

const TEMPLATE = "it is a template, which can be checked once it is rendered";
/** Text that does not parse is ours only when it plainly has jobs or a server's sections. */
const isPlainlyOurs = (text: string) =>
  /^[ \t]*(?:scrape_configs:|scrape_config_files:|- job_name:)/m.test(text) ||
  (/^global:/m.test(text) && text.includes("scrape_interval:"));

class Finder implements Homes {
  readonly homes: Home[] = [];
  readonly errors: Homes["errors"] = [];
  readonly skipped: string[] = [];
  readonly #file: SourceFile;

  constructor(file: SourceFile) {
    this.#file = file;
  }

  /** Takes a config or a list of jobs, unless its text shows that it is not for Prometheus as it stands. */
  claim(home: Home, text: string, forVmagent: boolean): void {
    const isVmagent = home.dialect !== COLLECTOR && (forVmagent || usesVmagentKeys(home.root));
    const dialect = isVmagent ? VMAGENT : usesCollectorVariables(text) ? COLLECTOR : home.dialect;
    const isTemplate = !dialect.placeholder?.test("{{") && hasTemplateMarks(text);
    const reason = lookAlikeReason(text) ?? (isTemplate || hasBareTemplate(text) ? TEMPLATE : undefined);
    if (reason) this.skipped.push(reason);
    else this.homes.push({ ...home, dialect });
  }

  unparsable(text: string, error: Homes["errors"][number]): void {
    const reason = lookAlikeReason(text) ?? (hasTemplateMarks(text) ? TEMPLATE : undefined);
    if (reason) this.skipped.push(reason);
    else this.errors.push(error);
  }

  /** The YAML inside a string, with the file's positions. */
  #open(scalar: YamlScalar, mustBeOurs: boolean): YamlNode | undefined {
    if (!mentionsPrometheusKeys(scalar.text)) return undefined;
    const parsed = parseYaml(scalar.text, scalarOffsets(this.#file.text, scalar));
    if (!parsed.error) return parsed.documents[0];
    if (mustBeOurs || isPlainlyOurs(scalar.text)) this.unparsable(scalar.text, parsed.error);
    return undefined;
  }

  /** A value that is a config or a job list by its key, written as YAML or as a string of YAML. */
  #take(node: YamlNode | undefined, holds: Home["holds"], dialect: Dialect, forVmagent: boolean): void {
    const root = node?.kind === "scalar" ? this.#open(node, true) : node;
    if (!node || !root || isNull(root)) return;
    this.claim({ root, holds, dialect }, node.kind === "scalar" ? node.text : this.#file.slice(node), forVmagent);
  }

  #manifestData(manifest: YamlNode, kind: string, forVmagent: boolean): void {
    const name = textAt(manifest, "metadata", "name") ?? "";
    for (const { key, value } of pairsAt(manifest, kind === "Secret" ? "stringData" : "data")) {
      if (value.kind !== "scalar" || !mentionsPrometheusKeys(value.text) || /\.(?:sh|py|md|txt)$/.test(key.text))
        continue;
      const isTemplate = hasTemplateName(key.text);
      if (isTemplate) this.skipped.push(TEMPLATE);
      const root = isTemplate ? undefined : this.#open(value, false);
      if (!root) continue;
      const secret = kind === "Secret" ? { name, key: key.text } : undefined;
      const isVmagent = forVmagent || namesVmagent(`${name} ${key.text}`);
      if (isJobList(root)) this.claim({ root, holds: "jobs", dialect: OPERATOR, secret }, value.text, isVmagent);
      else if (isConfig(root)) this.claim({ root, holds: "config", dialect: MANIFEST, secret }, value.text, isVmagent);
      else this.search(root, isVmagent);
    }
  }

  /** Looks through a manifest or a chart's values for the keys under which configs live. */
  search(node: YamlNode, inVmagent: boolean): void {
    if (node.alias) return;
    if (node.kind === "seq") for (const item of node.items) this.search(item, inVmagent);
    if (node.kind !== "map") return;
    const kind = textAt(node, "kind") ?? "";
    const forVmagent = inVmagent || namesVmagent(kind) || node.entries.has("remoteWriteUrls");
    if (kind === "ConfigMap" || kind === "Secret") return this.#manifestData(node, kind, forVmagent);
    for (const { key, value } of node.pairs) {
      const hasJobs = valueAt(value, "scrape_configs") !== undefined;
      const server = key.text === "server" ? chartServer(value) : undefined;
      const namedJobs = key.text === "scrapeConfigs" ? chartJobs(value) : undefined;
      if (server) {
        const text = server.pairs.map((pair) => this.#file.slice(pair.value)).join("\n");
        this.claim({ root: server, holds: "config", dialect: HELM }, text, forVmagent);
      }
      if (namedJobs) this.#take(namedJobs, "jobs", HELM, forVmagent);
      else if (key.text === "receivers" && value.kind === "map") {
        for (const receiver of pairsAt(value).filter((pair) => /^prometheus(?:\/|$)/.test(pair.key.text))) {
          this.#take(valueAt(receiver.value, "config"), "config", COLLECTOR, false);
        }
      } else if (key.text === "serverFiles") this.#take(valueAt(value, "prometheus.yml"), "config", HELM, forVmagent);
      else if (/^(?:(?:additional|extra)ScrapeConfigs|inlineScrapeConfig)$/.test(key.text)) {
        // Any other mapping here is a reference to a Secret.
        if (value.kind !== "map" || hasJobs) this.#take(value, "jobs", OPERATOR, forVmagent);
      } else if (
        key.text === "config" &&
        hasJobs &&
        (forVmagent || node.entries.has("remoteWrite") || usesVmagentKeys(value))
      ) {
        this.#take(value, "config", VMAGENT, true);
      } else if (key.text === "config" && value.kind === "scalar" && kind === "") {
        const inner = /^receivers:/m.test(value.text) ? this.#open(value, false) : undefined;
        if (inner) this.search(inner, false);
      } else if (!/^(?:promtail|snippets)$/.test(key.text)) this.search(value, forVmagent || namesVmagent(key.text));
    }
  }
}

/** @param forced The user says that the file is Prometheus's, so it is read as a config when nothing else fits. */
export function findHomes(file: SourceFile, forced: boolean): Homes {
  const finder = new Finder(file);
  const { text, path } = file;
  if (!forced && hasTemplateName(path))
    return { homes: [], errors: [], skipped: isPlainlyOurs(text) ? [TEMPLATE] : [] };
  const forVmagent = namesVmagent(path.split("/").slice(-2).join("/"));
  const { root, rest, ignored, error } = parseFirstDocument(text);
  // Under the server's usual name, a list of jobs has lost its `scrape_configs` line.
  const holds = isJobList(root) && !/(?:^|\/)prometheus\.ya?ml$/.test(path) ? "jobs" : "config";
  const home: Home | undefined = root && {
    root,
    holds,
    dialect: holds === "jobs" ? OPERATOR : PLAIN,
    whole: true,
    ignored,
  };
  const isWhole = root && (isJobList(root) || isConfig(root));
  if (home && isWhole && !isMostlyForeign(root)) finder.claim(home, text, forVmagent);
  else if (error) {
    if (forced || isPlainlyOurs(text)) finder.unparsable(text, error);
  } else {
    for (const document of root ? [root, ...rest] : []) finder.search(document, forVmagent);
    if (isWhole && finder.homes.length === 0) finder.skipped.push("most of its keys belong to another tool");
  }
  const foundNothing = finder.homes.length + finder.errors.length === 0;
  if (!forced || !foundNothing || valueAt(root, "apiVersion") || (finder.skipped.length > 0 && !isWhole && !error))
    return finder;
  return { homes: home ? [home] : [], errors: !home && error ? [error] : [], skipped: [] };
}
