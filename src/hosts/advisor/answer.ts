import type { Opinion } from "../../core/advice.ts";
import { clip } from "../../core/words.ts";
import { AdvisorError } from "./endpoint.ts";
import { field, parseJson } from "./json.ts";

export interface Answer extends Opinion {
  optimizedFile?: string;
}

const MAX_SUGGESTIONS = 10;
const MAX_TITLE = 120;
const MAX_PROSE = 1000;
const MAX_REWRITE = 100_000;

/** What is between the first and the last fence that start a line; all of the text when there are not two. */
function insideFences(text: string): string {
  const lines = text.split("\n");
  const isFence = (line: string) => /^(?:```|~~~)/.test(line);
  const [first, last] = [lines.findIndex(isFence), lines.findLastIndex(isFence)];
  return first < last ? lines.slice(first + 1, last).join("\n") : text;
}

/** Models wrap their JSON in fences, a greeting or their reasoning, whatever they are told. */
function objectIn(content: string): unknown {
  const text = insideFences(content.replace(/^\s*<think>[^]*?<\/think>/, ""));
  return parseJson(text.slice(text.indexOf("{"), text.lastIndexOf("}") + 1));
}

function malformed(fault: string): never {
  throw new AdvisorError(`the model's answer is malformed: ${fault}`);
}

function fileIn(value: unknown, original: string): string | undefined {
  if (value === undefined || value === null) return undefined;
  if (typeof value !== "string") malformed("`optimizedFile` is not text");
  if (value.length > MAX_REWRITE) malformed("`optimizedFile` is longer than 100,000 characters");
  const text = value.replaceAll("\r\n", "\n");
  // A heredoc of the file itself may hold fences.
  const ownsFences = insideFences(original) !== original && !/^\s*(?:```|~~~)/.test(text);
  const content = (ownsFences ? text : insideFences(text)).replace(/^\n+/, "").trimEnd();
  return content === "" ? undefined : `${content}\n`;
}

/**
 * Takes only the fields that were asked for, each of its type and within bounds.
 * @param hide Applied to each text before it is cut, so that no part of what it hides is left.
 */
export function readAnswer(content: string, original: string, hide: (text: string) => string): Answer {
  const data = objectIn(content) ?? malformed("it holds no JSON object");
  const prose = (holder: unknown, key: string, limit: number) => {
    const value = field(holder, key);
    if (typeof value !== "string" || value.trim() === "") malformed(`\`${key}\` is missing or not text`);
    return clip(hide(value).trim().replace(/\s+/g, " "), limit);
  };
  const summary = prose(data, "summary", MAX_PROSE);
  const [score, suggestions] = [field(data, "securityScore"), field(data, "suggestions")];
  if (typeof score !== "number" || score < 0 || score > 100) malformed("`securityScore` is no number from 0 to 100");
  if (!Array.isArray(suggestions)) malformed("`suggestions` is not a list");
  const optimizedFile = fileIn(field(data, "optimizedFile"), original);
  return {
    summary,
    securityScore: Math.round(score),
    suggestions: suggestions.slice(0, MAX_SUGGESTIONS).map((each: unknown) => ({
      title: prose(each, "title", MAX_TITLE),
      description: prose(each, "description", MAX_PROSE),
    })),
    optimizedFile: optimizedFile && hide(optimizedFile),
  };
}
