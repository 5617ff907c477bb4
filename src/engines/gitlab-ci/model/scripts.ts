import { parseShell } from "../../../core/shell/parse.ts";
import type { ShellScript } from "../../../core/shell/script.ts";
import { scalarOffsets } from "../../../core/yaml/scalar-offsets.ts";
import { flatten, get, type Scalar, type Value } from "../config/values.ts";
import type { Job } from "./types.ts";

/** The items of `before_script` and `script`, which run in one shell, and those of `after_script`, which has its own. */
export function shellsOf({ config }: Job): [Value[], Value[]] {
  return [
    ["before_script", "script"].flatMap((key) => flatten(get(config, key))),
    flatten(get(config, "after_script")),
  ];
}

export const linesOf = (job: Job) =>
  shellsOf(job)
    .flat()
    .filter((item): item is Scalar => item.kind === "string");

const parsed = new WeakMap<Scalar, ShellScript>();

/** One item of a script, with positions in its own file. Where an input changed the text, they cover the whole item. */
export function parseLine(line: Scalar): ShellScript {
  if (!parsed.has(line)) {
    const offset = line.node && scalarOffsets(line.file.text, line.node);
    parsed.set(
      line,
      parseShell(line.text, (start, end) =>
        offset ? { start: offset(start), end: offset(Math.max(start, end - 1)) + 1 } : line.at,
      ),
    );
  }
  return parsed.get(line)!;
}
