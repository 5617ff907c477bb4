import {
  isNull,
  pairsAt,
  textAt,
  valueAt,
  type YamlMap,
  type YamlNode,
  type YamlPair,
  type YamlSeq,
} from "../../../core/yaml/nodes.ts";
import { isJobList } from "./recognise.ts";

const SERVER_SECTIONS = new Map([
  ["global", "global"],
  ["remoteWrite", "remote_write"],
  ["remoteRead", "remote_read"],
]);

const mapOf = ({ start, end }: YamlNode, pairs: YamlPair[]): YamlMap => ({
  kind: "map",
  flow: false,
  start,
  end,
  pairs,
  entries: new Map(pairs.map((pair) => [pair.key.text, pair])),
});

/** Helm takes a null as "remove the chart's default", so the server never sees it. */
function withoutNulls(node: YamlNode): YamlNode {
  if (node.kind !== "map") return node;
  const pairs = pairsAt(node).filter(({ value }) => !isNull(value));
  return mapOf(
    node,
    pairs.map((pair) => ({ ...pair, value: withoutNulls(pair.value) })),
  );
}

/** The community chart's `scrapeConfigs`, a mapping from names to jobs, as the list that the chart makes of it. */
export function chartJobs(node: YamlNode): YamlSeq | undefined {
  const items = pairsAt(withoutNulls(node)).flatMap(({ key, value }) => {
    if (value.kind !== "map" || /^(?:false|no|off)$/i.test(textAt(value, "enabled") ?? "")) return [];
    const name = textAt(value, "job_name") ? valueAt(value, "job_name")! : key;
    const rest = pairsAt(value).filter((pair) => pair.key.text !== "enabled" && pair.key.text !== "job_name");
    // With nothing else, it only switches on one of the chart's own jobs.
    if (rest.length === 0) return [];
    return [mapOf(value, [{ key: { ...key, text: "job_name" }, value: name }, ...rest])];
  });
  const jobs: YamlSeq = { kind: "seq", flow: false, start: node.start, end: node.end, items };
  return isJobList(jobs) ? jobs : undefined;
}

/** The sections that the community chart copies from its `server` values into the config. */
export function chartServer(node: YamlNode): YamlMap | undefined {
  if (!valueAt(node, "global", "scrape_interval") && !valueAt(node, "global", "evaluation_interval")) return undefined;
  const pairs = pairsAt(withoutNulls(node)).flatMap(({ key, value }) => {
    const text = SERVER_SECTIONS.get(key.text);
    return text ? [{ key: { ...key, text }, value }] : [];
  });
  return mapOf(node, pairs);
}
