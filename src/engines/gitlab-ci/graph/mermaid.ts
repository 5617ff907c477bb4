import { clip } from "../../../core/words.ts";
import { jobsOf, marksOf, type Graph, type GraphJob } from "./model.ts";

/** Mermaid refuses a diagram with more. */
export const MAX_ARROWS = 500;
const MAX_LABEL = 80;

export type Change = "added" | "removed" | "rewired";

const STYLES = {
  mayFail: "stroke-dasharray:5 5",
  added: "stroke:#1a7f37,stroke-width:3px",
  removed: "stroke:#cf222e,stroke-width:3px",
  rewired: "stroke:#bf8700,stroke-width:3px",
};

/** All but plain words: what Mermaid, Markdown, HTML or a quick action could take for its own. */
const SPECIAL = /^[^a-z]|[^\p{L}\p{N} _./-]|(?<![a-z\d])_|_(?![a-z\d])|(?<=www|\d)\.(?!\d)|(?<=direction) |\ufb02/giu;
const INVISIBLE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\u202a-\u202e\u2066-\u2069]/gu;

function escape(text: string): string {
  const visible = clip(text, MAX_LABEL).replace(INVISIBLE, " ") || " ";
  return visible.replace(SPECIAL, (character) => `#${character.codePointAt(0)};`);
}

function node(id: string, job: GraphJob, change: Change | undefined): string {
  const marks = [...(change ? [change] : []), ...marksOf(job)];
  const label = `"${escape(job.name)}${marks.length > 0 ? `<br>(${marks.join(", ")})` : ""}"`;
  return job.manual ? `${id}{{${label}}}` : job.triggers ? `${id}[[${label}]]` : `${id}[${label}]`;
}

/** A flowchart with a box for each stage. Names are only ever labels, never ids. `omitted` counts arrows left out. */
export function toMermaid(
  graph: Graph,
  changes: ReadonlyMap<string, Change> = new Map(),
): { text: string; omitted: number } {
  const jobs = jobsOf(graph);
  const ids = new Map(jobs.map(({ name }, index) => [name, `j${index}`]));
  const lines = graph.stages.flatMap((stage, index) => [
    `subgraph s${index}["${escape(stage.name)}"]`,
    ...stage.jobs.map((job) => `  ${node(ids.get(job.name)!, job, changes.get(job.name))}`),
    "end",
  ]);
  const arrows = graph.stages.slice(1).map((_, index) => `s${index} ==> s${index + 1}`);
  for (const { name, needs = [] } of jobs) {
    for (const need of needs) {
      if (!ids.has(need.name)) {
        ids.set(need.name, `j${ids.size}`);
        lines.push(`${ids.get(need.name)}(["${escape(need.name)}<br>(not found here)"])`);
      }
      arrows.push(`${ids.get(need.name)} ${need.optional ? "-.->" : "-->"} ${ids.get(name)}`);
    }
  }
  const styles = Object.entries(STYLES).flatMap(([style, rule]) => {
    const members = jobs.filter((job) => (style === "mayFail" ? job.mayFail : changes.get(job.name) === style));
    return members.length === 0
      ? []
      : [`classDef ${style} ${rule}`, `class ${members.map(({ name }) => ids.get(name)).join(",")} ${style}`];
  });
  const body = [...lines, ...arrows.slice(0, MAX_ARROWS), ...styles].map((line) => `  ${line}\n`);
  return { text: `flowchart LR\n${body.join("")}`, omitted: Math.max(0, arrows.length - MAX_ARROWS) };
}
