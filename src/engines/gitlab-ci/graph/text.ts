import { marksOf, type Graph, type GraphJob } from "./model.ts";

export function describeNeeds({ needs }: GraphJob, show: (name: string) => string): string | undefined {
  return (
    needs &&
    `needs ${needs.map(({ name, optional }) => show(name) + (optional ? " (optional)" : "")).join(", ") || "nothing"}`
  );
}

/** The stages with their jobs as a tree. `show` makes a name safe for where it is printed. */
export function toText({ stages }: Graph, show: (name: string) => string): string {
  const lines = stages.flatMap(({ name, jobs }) => [
    show(name),
    ...jobs.map((job, index) => {
      const marks = marksOf(job);
      const parts = [show(job.name), marks.length > 0 ? `[${marks.join(", ")}]` : undefined, describeNeeds(job, show)];
      return `${index === jobs.length - 1 ? "└─" : "├─"} ${parts.filter(Boolean).join("  ")}`;
    }),
  ]);
  return lines.map((line) => `${line}\n`).join("");
}
