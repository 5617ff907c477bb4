import { expand } from "../syntax/expand.ts";
import type { Token } from "../syntax/joined-text.ts";
import type { Dockerfile, Expanded, Step } from "./types.ts";

export interface Label {
  step: Step;
  key: string;
  keyAt: Token;
  value: Expanded;
}

export function labelsOf({ steps, tree }: Dockerfile): Label[] {
  return steps("LABEL").flatMap((step) =>
    step.instruction.pairs.map(({ key }, index) => {
      const name = expand(key.text, tree.escape, step.stage.variables.at(key.start));
      return { step, key: name.known ? name.value : key.text, keyAt: key, value: step.words[index]! };
    }),
  );
}
