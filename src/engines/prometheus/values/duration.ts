const UNITS = [
  ["y", 365 * 86_400_000],
  ["w", 7 * 86_400_000],
  ["d", 86_400_000],
  ["h", 3_600_000],
  ["m", 60_000],
  ["s", 1000],
  ["ms", 1],
] as const;

const DURATION = new RegExp(`^${UNITS.map(([unit]) => `(?:(\\d+)${unit})?`).join("")}$`);
/** 2^63 nanoseconds. */
const LONGEST = 9_223_372_036_854;

export const DURATION_ADVICE = "Write whole numbers with units, largest first, such as `15s`, `1m30s` or `500ms`.";

/** Milliseconds, or `undefined` when Prometheus would refuse the text. */
export function parseDuration(text: string): number | undefined {
  if (text === "0") return 0;
  const match = text === "" ? null : DURATION.exec(text);
  if (!match) return undefined;
  const total = UNITS.reduce((sum, [, size], index) => sum + Number(match[index + 1] ?? 0) * size, 0);
  return total <= LONGEST ? total : undefined;
}

/** As Prometheus prints it: years and weeks only where they divide it. */
export function formatDuration(milliseconds: number): string {
  let rest = milliseconds;
  let text = "";
  for (const [unit, size] of UNITS) {
    if (rest < size || ((unit === "y" || unit === "w") && rest % size !== 0)) continue;
    text += `${Math.floor(rest / size)}${unit}`;
    rest %= size;
  }
  return text || "0s";
}

const SPELLINGS = [
  /^years?$/,
  /^weeks?$/,
  /^days?$/,
  /^(?:hours?|hrs?)$/,
  /^min(?:ute)?s?$/,
  /^sec(?:ond)?s?$/,
  /^msecs?$/,
];

/** What a refused duration such as `1.5s`, `30 sec` or `15` was meant to be. A bare number is only a guess. */
export function mendDuration(text: string): { text: string; certain: boolean } | undefined {
  if (text.length > 40) return undefined;
  if (/^\d+$/.test(text)) return parseDuration(`${text}s`) ? { text: `${text}s`, certain: false } : undefined;
  let total = 0;
  const rest = text.replace(/\s*(\d+(?:\.\d+)?)\s*([a-z]+)\s*/gi, (whole, amount: string, written: string) => {
    const word = written.toLowerCase();
    const unit = UNITS.find(([name], index) => name === word || SPELLINGS[index]!.test(word));
    total += Number(amount) * (unit?.[1] ?? 0);
    return unit ? "" : whole;
  });
  if (rest !== "" || total === 0 || !Number.isInteger(total) || total > LONGEST) return undefined;
  // A capital M is a month to some.
  return { text: formatDuration(total), certain: !/\d\s*M\b/.test(text) };
}
