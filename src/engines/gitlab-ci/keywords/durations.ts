import { quote } from "../../../core/words.ts";
import { refuse, text, type Shape } from "./shapes.ts";

const DAY = 86_400;
const UNITS: readonly [RegExp, number][] = [
  [/^(?:s|secs?|seconds?)$/, 1],
  [/^(?:m|mins?|minutes?)$/, 60],
  [/^(?:h|hrs?|hours?)$/, 3600],
  [/^(?:d|dy|days?)$/, DAY],
  [/^(?:w|wks?|weeks?)$/, 7 * DAY],
  [/^(?:mos?|months?)$/, 30 * DAY],
  [/^(?:y|yrs?|years?)$/, 365.25 * DAY],
];
const NUMBER_WORDS =
  /\b(?:an?|one|two|three|four|five|six|seven|eight|nine|ten|eleven|twelve|[a-z]{3,5}(?:teen|ty)|hundred|half)\b/g;

/** The seconds in `3 hours 30 min`, `1h30m` or `1:30:00`. A number in words counts as 1, so the result is a floor. */
export function parseDuration(written: string): number | undefined {
  const duration = written.toLowerCase().replace(NUMBER_WORDS, "1");
  if (/^\s*\d+(?::\d+){1,5}(?:\.\d*)?\s*$/.test(duration)) {
    return duration
      .split(":")
      .reverse()
      .reduce((sum, part, index) => sum + Number(part) * ([1, 60, 3600][index] ?? DAY), 0);
  }
  let total: number | undefined;
  let amount: number | undefined;
  for (const [word] of duration.matchAll(/\d+(?:\.\d+)?|\.\d+|[^\s\d,]+/g)) {
    const unit = UNITS.find(([names]) => names.test(word))?.[1];
    if (/\d/.test(word)) [total, amount] = [(total ?? 0) + (amount ?? 0), Number(word)];
    else if (unit !== undefined)
      [total, amount] = [(total ?? 0) + unit * (amount ?? (total === undefined ? 1 : 0)), undefined];
    else if (!["and", "with", "plus"].includes(word)) return undefined;
  }
  return total === undefined ? undefined : total + (amount ?? 0);
}

/** @param alsoValid Values that need not be durations. */
export function duration({ limit, alsoValid }: { limit?: string; alsoValid?: RegExp } = {}): Shape {
  const shape = text((value, spot) => {
    if (alsoValid?.test(value.text)) return;
    const seconds = parseDuration(value.text);
    if (seconds === undefined)
      refuse(
        value,
        spot,
        `cannot be ${quote(value.text)}, which is no duration`,
        "Write it like `30 minutes`, `1h 30m` or `2 weeks`.",
      );
    else if (limit && seconds > parseDuration(limit)!)
      refuse(value, spot, `cannot be ${quote(value.text)}, which is more than ${limit}`, `Use ${limit} at most.`);
  });
  return { ...shape, name: "a duration in words" };
}
