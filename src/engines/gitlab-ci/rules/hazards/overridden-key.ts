import type { Problem } from "../../../../core/lint/rule.ts";
import type { SourceFile } from "../../../../core/text/source-file.ts";
import { quote } from "../../../../core/words.ts";
import { isMergeKey, repeatedKeys, walk, type YamlMap, type YamlPair } from "../../../../core/yaml/nodes.ts";
import { problemAt } from "../../config/faults.ts";
import type { PipelineRule } from "../../rule.ts";

function* problemsIn(map: YamlMap, file: SourceFile): Generator<Problem> {
  const placeOf = ({ key }: YamlPair) => ({ file, at: { start: key.start, end: key.end } });
  const differ = (a: YamlPair, b: YamlPair) => file.slice(a.value) !== file.slice(b.value);
  for (const { first, repeat } of repeatedKeys(map)) {
    const message = `${quote(repeat.key.text)} is a duplicate key, and silently overrides the one above.`;
    yield problemAt(placeOf(repeat), message, "Merge the two, or rename one.", {
      related: [{ ...placeOf(first), message: "This one is lost." }],
      ...(!differ(first, repeat) && { severity: "info" }),
    });
  }
  if (!map.pairs.some(({ key }) => isMergeKey(key))) return;
  const own = new Set(map.pairs);
  for (const pair of map.pairs) {
    const winner = map.entries.get(pair.key.text);
    if (!winner || own.has(winner) || !differ(pair, winner)) continue;
    const message = `${quote(pair.key.text)} has no effect: in GitLab's YAML parser, the \`<<\` below overrides it.`;
    yield problemAt(placeOf(pair), message, "Move the `<<` line above it, or remove it.", {
      related: [{ ...placeOf(winner), message: "This one wins." }],
    });
  }
}

export const overriddenKey: PipelineRule = {
  name: "gitlab-ci/overridden-key",
  severity: "warning",
  summary: "A key is silently replaced by a repeat of it, or by a `<<` merge below it.",
  reason: "GitLab keeps the last and says nothing, so a job, a script or a setting is lost.",
  examples: {
    bad: "test:\n  script: make lint\n  script: make test\n",
    good: "test:\n  script:\n    - make lint\n    - make test\n",
  },
  check({ files }, report) {
    for (const { file, roots } of files) {
      for (const root of roots) {
        walk(root, (node) => {
          if (node.kind === "map") for (const problem of problemsIn(node, file)) report(problem);
        });
      }
    }
  },
};
