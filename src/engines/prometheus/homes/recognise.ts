import { nearest } from "../../../core/nearest.ts";
import { itemsAt, pairsAt, textAt, valueAt, type YamlNode } from "../../../core/yaml/nodes.ts";
import { PLAIN, VMAGENT } from "../dialects.ts";
import { RELABEL_ACTIONS } from "../schema/server.ts";
import { shapeOf } from "../schema/shapes.ts";

const keysOf = (node: YamlNode | undefined) => pairsAt(node).map(({ key }) => key.text);
const jobsOf = (root: YamlNode) => (root.kind === "seq" ? root.items : itemsAt(root, "scrape_configs"));

/** Jobs alone, as the Prometheus Operator takes them. Other tools have a `job_name` too. */
export function isJobList(node: YamlNode | undefined): boolean {
  const isTelling = (key: string) =>
    /^(?:static_configs|metrics_path|scrape_interval)$|_(?:sd|relabel)_configs$/.test(key);
  return itemsAt(node).some((item) => valueAt(item, "job_name") && keysOf(item).some(isTelling));
}

export function isConfig(root: YamlNode): boolean {
  const keys = keysOf(root);
  if (keys.includes("scrape_configs") || keys.includes("scrape_config_files")) return true;
  const known = shapeOf("config", PLAIN).fields;
  if (keys.some((key) => nearest(key, ["scrape_configs"]) && isJobList(valueAt(root, key)))) return true;
  const foreign = keys.filter((key) => !known.has(key));
  const hasTiming = ["scrape_interval", "evaluation_interval"].some((key) => valueAt(root, "global", key));
  if (hasTiming) return foreign.length <= 1;
  const lists = [["remote_write"], ["remote_read"], ["rule_files"], ["alerting", "alertmanagers"]];
  return foreign.length === 0 && lists.some((path) => itemsAt(root, ...path).length > 0);
}

const LOOK_ALIKES = [
  {
    tool: "Promtail",
    sign: /^(?:positions|clients?):|^[ \t-]*(?:pipeline_stages:|(?:journal|loki_push_api|windows_events|syslog):[ \t]*$)|\b__path__\b/m,
  },
  {
    tool: "Parca or Pyroscope",
    sign: /^(?:object_storage|phlaredb|pyroscopedb):|^[ \t-]*(?:profiling_config|enabled-profiles):/m,
  },
];

/** Why a text with `scrape_configs` is another tool's. */
export function lookAlikeReason(text: string): string | undefined {
  const code = withoutComments(text);
  const tool = LOOK_ALIKES.find(({ sign }) => sign.test(code))?.tool;
  return tool && `it is a config for ${tool}, whose scrape jobs follow other rules`;
}

/** A file that is mostly keys of which Prometheus knows nothing, such as a chart's values. */
export function isMostlyForeign(root: YamlNode): boolean {
  const known = [...shapeOf("config", PLAIN).fields.keys(), ...shapeOf("job", PLAIN).fields.keys()];
  const keys = pairsAt(root).filter(({ key, value }) => !key.text.startsWith("x-") && value.anchor === undefined);
  const foreign = keys.filter(({ key }) => !nearest(key.text, known)).length;
  return foreign >= 4 && foreign > keys.length / 2;
}

const withoutComments = (text: string) => text.replace(/(?:^|[ \t])#.*/gm, "");

/** Go templates, Jinja, ERB and Terraform directives. */
const DIRECTIVE = /\{\{|\{%|<%|%\{[ ~]*(?:for|if)\b|\$\$\$\{/;
/** A variable that is a whole line stands for YAML that envsubst or Terraform puts in. */
const SLOT = /^[ \t]*\$(?:\{[A-Za-z_]\w*(?:[.(][^\n]*)?\}|[A-Z_][A-Z\d_]+)[ \t]*$/m;

export function hasTemplateMarks(text: string): boolean {
  const code = withoutComments(text);
  return DIRECTIVE.test(code) || SLOT.test(code);
}

/** `{{ x }}` outside quotes parses as a mapping, so nothing around it can be trusted. */
export const hasBareTemplate = (text: string) => /(?:^|: |- |\[)[ \t]{0,80}\{\{/m.test(withoutComments(text));

/** Marks jobs that a collector's config pulls in from a file of their own. */
export const usesCollectorVariables = (text: string) => withoutComments(text).includes("${env:");

export const namesVmagent = (text: string) => /vm-?agent|victoria-?metrics/i.test(text);

export function usesVmagentKeys(root: YamlNode): boolean {
  const isOwn = (shape: string, key: string) =>
    key !== "headers" && !shapeOf(shape, PLAIN).fields.has(key) && shapeOf(shape, VMAGENT).fields.has(key);
  const hasOwnAction = (rule: YamlNode) => {
    const { type } = shapeOf("relabel", VMAGENT).fields.get("action")!;
    const action = textAt(rule, "action") ?? "replace";
    return (
      type.kind === "choice" && !RELABEL_ACTIONS.includes(action) && type.choices.some(({ text }) => text === action)
    );
  };
  return jobsOf(root).some((job) => {
    const rules = [...itemsAt(job, "relabel_configs"), ...itemsAt(job, "metric_relabel_configs")];
    return (
      keysOf(job).some((key) => isOwn("job", key)) || rules.some((rule) => valueAt(rule, "if") || hasOwnAction(rule))
    );
  });
}
