import type { Problem, Rule } from "../../../../core/lint/rule.ts";
import { didYouMean, nearest } from "../../../../core/nearest.ts";
import { replace } from "../../../../core/text/edits.ts";
import { quote } from "../../../../core/words.ts";
import type { YamlPair } from "../../../../core/yaml/nodes.ts";
import { VMAGENT } from "../../dialects.ts";
import { jobWith } from "../../examples.ts";
import type { Server } from "../../model/server.ts";
import { spot, type Block } from "../../schema/decode.ts";
import { titleOf } from "../../schema/settings.ts";
import { shapeOf } from "../../schema/shapes.ts";
import { existsIn, VERSION_ADVICE, whyAbsent } from "../../version.ts";

const RENAMED = new Map([
  ["scrape_classic_histograms", "always_scrape_classic_histograms"],
  ["always_scrape_classic_histograms", "scrape_classic_histograms"],
  ["target_groups", "static_configs"],
]);

const letters = (key: string) => key.toLowerCase().replace(/[-_ ]/g, "");

/** Where a key belongs that is spelt right but indented wrong. */
function rightPlace(name: string, block: Block, { dialect }: Server): string | undefined {
  for (let owner = block.owner; owner; owner = owner.owner) {
    if (owner.shape.fields.has(name)) return `It belongs in ${titleOf(owner)}: indent it less.`;
  }
  const holders = [...block.shape.fields].flatMap(([key, { type }]) => {
    const inner = type.kind === "list" ? type.item : type;
    return inner.kind === "block" && shapeOf(inner.shape, dialect).fields.has(name) ? [key] : [];
  });
  const holder =
    holders.find((key) => block.node.entries.has(key)) ?? holders.find((key) => !key.endsWith("_sd_configs"));
  if (holder) return `It belongs under ${quote(holder)}.`;
  const elsewhere = ["config", "global", "job"]
    .map((shape) => shapeOf(shape, dialect))
    .find(({ fields }) => fields.has(name));
  return elsewhere && `It belongs in ${elsewhere.title}.`;
}

function explain({ key, value }: YamlPair, block: Block, server: Server): Omit<Problem, "at"> {
  const name = key.text;
  const { fields } = block.shape;
  const known = [...fields].filter(([, field]) => existsIn(field, server.version)).map(([each]) => each);
  const rename = (to: string, safe: boolean) =>
    block.node.entries.has(to)
      ? undefined
      : { description: `Rename it to ${quote(to)}`, safe, edits: [replace(key, to)] };
  const field = fields.get(name);
  const message = field
    ? `${quote(name)} ${whyAbsent(field, server.version)}.`
    : `${server.dialect.reader} has no key ${quote(name)} in ${titleOf(block)}.`;
  const successor = known.find((each) => each === RENAMED.get(name));
  if (successor)
    return { message, suggestion: `In this release it is ${quote(successor)}.`, fix: rename(successor, true) };
  if (field) return { message, suggestion: `Remove it, or ${VERSION_ADVICE}` };
  if (!block.owner && (value.anchor !== undefined || name.startsWith("x-"))) {
    return { message, suggestion: "No key may exist just to hold anchors: put each anchor on its first real use." };
  }
  const guess = nearest(name, known);
  const place = rightPlace(name, block, server);
  if (guess && (!place || letters(guess).startsWith(letters(name)))) {
    return {
      message,
      suggestion: `Did you mean ${quote(guess)}?`,
      fix: rename(guess, letters(guess) === letters(name)),
    };
  }
  // Our list of vmagent's own keys may lag behind it.
  const severity = server.dialect === VMAGENT ? "warning" : undefined;
  return { message, severity, suggestion: place ?? (didYouMean(name, known) || "Remove it.") };
}

export const unknownKey: Rule<Server> = {
  name: "prometheus/unknown-key",
  severity: "error",
  summary: "A key is misspelt, misplaced, or not in this release.",
  reason: "Prometheus refuses a file with any key that it does not know, at any depth.",
  fix: "safe",
  examples: {
    bad: jobWith("scrapeInterval: 30s"),
    good: jobWith("scrape_interval: 30s"),
    fixed: jobWith("scrape_interval: 30s"),
  },
  check(server, report) {
    for (const block of server.blocks) {
      for (const stray of block.strays) {
        if (server.dialect.placeholder?.test(stray.key.text)) continue;
        report({ ...spot(block, stray.key), ...explain(stray, block, server) });
      }
    }
  },
};
