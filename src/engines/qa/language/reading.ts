/** What one line of a ticket says, sorted into the parts of a scenario. A part that it does not state stays empty. */
export interface Reading {
  context: string[];
  trigger: string[];
  result: string[];
  /** Who acts, when the line names someone other than the story's actor. */
  doer?: string;
  /** The line is no sentence that we could take apart, so it is quoted whole. */
  isQuoted?: boolean;
}

/** A `rule` is a refusal among a ticket's criteria: it says what must happen, where an `edge` may only name a situation. */
export type LineKind = "behavior" | "edge" | "rule";

export interface Voice {
  /** The role, such as "account admin". */
  actor: string;
  /** The role in a sentence, such as "the account admin". */
  who: string;
}

export const reading = (parts: Partial<Reading>): Reading => ({ context: [], trigger: [], result: [], ...parts });

export const quoted = (line: string) => reading({ result: [`this requirement is met: ${line}`], isQuoted: true });

export function merged(first: Reading, second: Reading): Reading {
  return {
    context: [...first.context, ...second.context],
    trigger: [...first.trigger, ...second.trigger],
    result: [...first.result, ...second.result],
    doer: first.doer ?? second.doer,
  };
}
