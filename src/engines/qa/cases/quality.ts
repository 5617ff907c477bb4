import { reading } from "../language/reading.ts";
import { upperFirst } from "../language/words.ts";
import type { Plan } from "./plan.ts";
import { sentences, type Unnumbered } from "./rows.ts";
import { asWhen } from "./wording.ts";

/** Both take the steps of the first case. */
export function qualityCases({ steps, scenario }: Unnumbered, { layer, setting }: Plan): Unnumbered[] {
  const make = (
    type: Unnumbered["type"],
    objective: string,
    context: string,
    last: string[],
    result: string[],
  ): Unnumbered => ({
    type,
    objective,
    conditions: [upperFirst(context)],
    steps: [...steps, ...last],
    expected: sentences(result),
    scenario: reading({
      context: [context],
      trigger: [...scenario.trigger, ...last.map((step) => asWhen(step, setting))],
      result,
    }),
    source: "quality",
  });
  const { feature, who } = setting;
  return [
    layer === "api"
      ? make(
          "Accessibility",
          `Responses of ${feature} can be read out to people`,
          "the client shows responses to people",
          [],
          ["each response explains its status in plain text"],
        )
      : make(
          "Accessibility",
          `${feature} works with a keyboard and a screen reader`,
          `${who} uses only a keyboard and a screen reader`,
          [],
          [
            "every control can be reached in a logical order, with visible focus",
            "each change of status is announced in words",
          ],
        ),
    make(
      "Observability",
      `${feature} leaves evidence for support`,
      `${who} can read the logs and the audit history`,
      ["Open the logs and the audit history"],
      ["an entry shows who acted, when, and with what result", "no entry holds a secret"],
    ),
  ];
}
