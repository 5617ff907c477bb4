import { entriesOf, flatten, get, isScalar, type Scalar, type Value } from "../config/values.ts";
import { matrixSize, MAX_PARALLEL } from "../keywords/job.ts";
import type { Instance } from "./types.ts";

const NO_VARIABLES = new Map<string, Scalar>();

export const single = (name: string): Instance[] => [{ name, variables: NO_VARIABLES }];

/** The jobs that `parallel` makes, or `undefined` when that cannot be told. */
export function instancesOf(name: string, parallel: Value | undefined): Instance[] | undefined {
  if (!parallel) return single(name);
  const matrix = get(parallel, "matrix");
  const total = parallel.kind === "integer" ? Number(parallel.text) : matrixSize(matrix);
  if (!(total >= 1 && total <= MAX_PARALLEL)) return undefined;
  if (!matrix) return Array.from({ length: total }, (_, index) => single(`${name} ${index + 1}/${total}`)).flat();
  const instances: Instance[] = [];
  for (const row of flatten(matrix)) {
    if (row.kind !== "mapping") return undefined;
    if (matrixSize(row) === 0) continue;
    let combinations: [string, Scalar][][] = [[]];
    for (const { key, value } of entriesOf(row)) {
      const choices = flatten(value);
      if (!choices.every(isScalar) || choices.some(({ vague }) => vague)) return undefined;
      if (choices.length === 1) for (const earlier of combinations) earlier.push([key.text, choices[0]!]);
      else
        combinations = combinations.flatMap((earlier) =>
          choices.map((choice): [string, Scalar][] => [...earlier, [key.text, choice]]),
        );
    }
    for (const pairs of combinations) {
      instances.push({ name: `${name}: [${pairs.map(([, { text }]) => text).join(", ")}]`, variables: new Map(pairs) });
    }
  }
  return instances;
}
