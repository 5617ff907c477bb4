export type SecondaryType = "Security" | "Resilience" | "Boundary" | "Exploratory" | "Negative";

/** The first that matches wins, so "token retry limit" is about security. */
const CUES: readonly (readonly [SecondaryType, RegExp])[] = [
  [
    "Security",
    /\b(?:permissions?|roles?|access(?:e[sd]|ing)?|tokens?|sessions?|(?:un)?auth(?:ori[sz]|enticat)\w+|auth|credentials?|forbidden|privileges?|(?:signed|logged)[- ]out|csrf|xss|injection|40[13])\b/i,
  ],
  [
    "Resilience",
    /\b(?:time-?outs?|time[sd]? out|retry|retries|retrying|duplicate[sd]?|409|429|50[0234](?! ?(?:[kmg]b|ms|char|items|rows|records))|network|latency|offline|outage|unavailable|conflicts?|concurrent(?:ly)?|rate[- ]limit\w*|connection)\b/i,
  ],
  [
    "Boundary",
    /\b(?:limit(?:s|ed)?|max(?:imum)?|min(?:imum)?|boundary|exceed\w*|empty|zero|length|too (?:long|short|large|big|small|many|few)|at (?:most|least)|(?:than|over|under|up to) [$€£]?\d+\w*)\b/i,
  ],
  ["Exploratory", /\b(?:explor\w+|investigate|charter|unusual|unexpected|random(?:ly)?)\b|^what if\b|\?$/i],
];

export const classify = (text: string): SecondaryType => CUES.find(([, words]) => words.test(text))?.[0] ?? "Negative";
