import type { Range, SourceFile } from "../../../core/text/source-file.ts";
import { quote } from "../../../core/words.ts";
import { walk, type YamlNode } from "../../../core/yaml/nodes.ts";
import type { Faults } from "./faults.ts";

type Subject = { file: SourceFile; faults: Faults };

function checkAnchors(root: YamlNode, { file, faults }: Subject): void {
  walk(root, ({ anchor, start }) => {
    if (anchor === undefined || /^[\w-]+$/.test(anchor)) return;
    const written = file.text.lastIndexOf(`&${anchor}`, start);
    const at = { start: written, end: written + anchor.length + 1 };
    const message = `GitLab's YAML parser refuses the anchor name ${quote(anchor)}.`;
    faults.add("yaml-syntax", { file, at }, message, "Use only letters, digits, `-` and `_` in it.");
  });
}

/** A tab may not begin even a blank line or a comment, nor follow a list's dash, except within a value. */
function checkTabs(root: YamlNode, piece: Range, { file, faults }: Subject): void {
  const tabs = [...file.slice(piece).matchAll(/^(?: *- *)?\t/gm)].map(
    (match) => piece.start + match.index + match[0].length - 1,
  );
  if (tabs.length === 0) return;
  const values: Range[] = [];
  walk(root, (node) => {
    if (node.kind === "scalar" || node.flow) values.push(node);
  });
  let next = 0;
  for (const start of tabs) {
    while (next < values.length && values[next]!.end <= start) next++;
    if (next < values.length && values[next]!.start <= start) continue;
    faults.add(
      "yaml-syntax",
      { file, at: { start, end: start + 1 } },
      "GitLab's YAML parser refuses a tab here.",
      "Use spaces.",
    );
  }
}

/** What YAML 1.2 allows and libyaml, which GitLab's parser is built on, does not. */
export function checkForLibyaml(root: YamlNode, piece: Range, subject: Subject): void {
  checkAnchors(root, subject);
  checkTabs(root, piece, subject);
}
