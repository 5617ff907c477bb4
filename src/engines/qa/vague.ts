import { masked } from "./language/words.ts";

/** Words that two testers would judge differently. */
const VAGUE = new RegExp(
  String.raw`(?<![\w-])(?:${[
    "fast|quick(?:ly)?|slow(?:ly)?|performant|efficient(?:ly)?|scalable|timely|in a reasonable time",
    "secure(?:ly)?|robust|reliabl[ey]|gracefully|simple|easy|easily|intuitive(?:ly)?|user[- ]friendly",
    "seamless(?:ly)?|smooth(?:ly)?|nice(?:ly)?|good|better|correctly|properly|successfully|appropriate(?:ly)?",
    "as expected|as needed|if possible|works(?= fine| well|$)|etc|and so on|TBD",
  ].join("|")})(?![\w-])`,
  "gi",
);

/** A quoted label or message, such as "Saved successfully", is exact whatever its words. */
export function vagueWords(text: string): string[] {
  return [...new Set(masked(text).toLowerCase().match(VAGUE))];
}
