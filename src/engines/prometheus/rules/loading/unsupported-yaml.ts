import type { Problem, Rule } from "../../../../core/lint/rule.ts";
import { remove, replace } from "../../../../core/text/edits.ts";
import type { SourceFile } from "../../../../core/text/source-file.ts";
import { walk, type YamlNode } from "../../../../core/yaml/nodes.ts";
import { jobWith } from "../../examples.ts";
import type { Server } from "../../model/server.ts";

function* encodingProblems(file: SourceFile): Generator<Problem> {
  const isReadable = file.encoding === "utf-8" || (file.bom && file.encoding !== "windows-1252");
  const start = Math.max(0, file.text.search(/[^\0-\x7f]/));
  const message = `The file is saved as ${file.encoding}, which Prometheus cannot read.`;
  if (!isReadable)
    yield { at: { start, end: start + 1 }, identity: "encoding", message, suggestion: "Save it as UTF-8." };
}

function* nodeProblems(file: SourceFile, node: YamlNode): Generator<Problem> {
  // Inside another quoted string the source has that string's escapes too.
  if (node.kind === "scalar" && node.style === "double" && file.text[node.start] === '"') {
    for (const { 0: escape, index } of file.slice(node).matchAll(/\\./gs)) {
      if (escape !== "\\/") continue;
      const start = node.start + index;
      const fix = { description: "Remove the backslash", safe: true, edits: [remove({ start, end: start + 1 })] };
      yield { at: { start, end: start + 2 }, message: "Prometheus's YAML parser does not know the escape `\\/`.", fix };
    }
  }
  if (node.kind === "scalar" && node.tag === "!!binary" && !/^[A-Za-z\d+/\n]*={0,2}\n*$/.test(node.text)) {
    yield {
      at: node,
      message: "This `!!binary` value is not base64.",
      suggestion: "Remove the tag, or encode the value.",
    };
  }
  if (node.kind === "scalar" || !node.flow) return;
  for (const item of node.kind === "seq" ? node.items : node.pairs.map(({ value }) => value)) {
    if (item.kind !== "scalar" || item.style !== "plain" || item.alias || !item.text.includes("?")) continue;
    const edits = [replace(item, `'${item.text.replaceAll("'", "''")}'`)];
    const message = "Prometheus's YAML parser refuses a `?` in an unquoted value between brackets.";
    yield { at: item, message, fix: { description: "Quote the value", safe: true, edits } };
  }
}

export const unsupportedYaml: Rule<Server> = {
  name: "prometheus/unsupported-yaml",
  severity: "error",
  summary: "The file uses YAML or an encoding that Prometheus's parser lacks.",
  reason: "Editors and other linters accept it, and the server then refuses to start.",
  fix: "safe",
  examples: {
    bad: jobWith('metrics_path: "\\/stats"'),
    good: jobWith('metrics_path: "/stats"'),
    fixed: jobWith('metrics_path: "/stats"'),
  },
  check({ file: main, home, dialect, parts }, report) {
    // Helm and the operator write the YAML out again.
    if (dialect.globalElsewhere || dialect.reader !== "Prometheus") return;
    for (const { file, root } of [{ file: main, root: home.root }, ...parts.documents]) {
      const problems = home.whole ? [...encodingProblems(file)] : [];
      const directive = /^%YAML 1\.[2-9]/m.exec(file.text.slice(0, home.whole ? root.start : 0));
      if (directive) {
        const at = { start: directive.index, end: directive.index + directive[0].length };
        problems.push({ at, message: "Prometheus reads YAML 1.1 only.", suggestion: "Remove the `%YAML` line." });
      }
      walk(root, (node) => {
        for (const problem of nodeProblems(file, node)) problems.push(problem);
      });
      for (const problem of problems) report({ ...problem, file });
    }
  },
};
