import { quote } from "../../../core/words.ts";
import type { JoinedText } from "./joined-text.ts";
import type { Fault, Instruction, Pair } from "./tree.ts";
import { quotedWords, readFlags, readJsonArray, skipBlanks, splitAtBlanks } from "./words.ts";

const firstBlank = (text: string) => /[\t-\r ]|$/.exec(text)!.index;
const wholeOf = (rest: JoinedText) => (rest.text === "" ? [] : [rest.token()]);

function readPairs(instruction: Instruction, escape: string): Fault | undefined {
  const { keyword, rest } = instruction;
  const words = quotedWords(rest.text, escape);
  const pairs = words.map(([from, to]): Pair => {
    const equals = rest.text.slice(from, to).indexOf("=");
    const { start, end } = rest.range(from, to);
    if (equals < 0) return { start, end, legacy: false, key: rest.token(from, to) };
    return {
      start,
      end,
      legacy: false,
      key: rest.token(from, from + equals),
      value: rest.token(from + equals + 1, to),
    };
  });
  instruction.args = words.map(([from, to]) => rest.token(from, to));
  instruction.pairs = pairs;
  const bare = keyword === "ARG" ? undefined : pairs.find(({ value }) => !value);
  if (!bare) return undefined;
  if (bare !== pairs[0]) {
    // The word is not quoted back: it may be the second half of a password.
    const message = `This word of ${keyword} has no \`=\`, and Docker takes each for a \`name=value\` pair.`;
    return {
      at: bare,
      message,
      suggestion: "Put quotes around a value that holds blanks, and comments on their own line.",
    };
  }
  const blank = firstBlank(rest.text);
  if (blank === rest.text.length) {
    const message = `${keyword} gives ${quote(bare.key.text)} no value.`;
    return { at: bare, message, suggestion: 'Write `name=value`, or `name=""` for an empty one.' };
  }
  const value = rest.token(skipBlanks(rest.text, blank));
  instruction.pairs = [{ start: bare.start, end: value.end, key: rest.token(0, blank), value, legacy: true }];
  return undefined;
}

function readList(instruction: Instruction, split: boolean): Fault | undefined {
  const { rest } = instruction;
  const items = readJsonArray(rest);
  if (items === "mixed") {
    const message = `The JSON array of ${instruction.keyword} holds something other than strings.`;
    return { at: rest.token(), message, suggestion: "Put double quotes around every item, numbers included." };
  }
  instruction.json = items !== undefined;
  instruction.args = instruction.args.concat(items ?? (split ? splitAtBlanks(rest) : wholeOf(rest)));
  return undefined;
}

function readArguments(instruction: Instruction, escape: string): Fault | undefined {
  const { rest } = instruction;
  switch (instruction.keyword) {
    case "ENV":
    case "LABEL":
    case "ARG":
      return readPairs(instruction, escape);
    case "RUN":
    case "CMD":
    case "ENTRYPOINT":
    case "SHELL":
      return readList(instruction, false);
    case "ADD":
    case "COPY":
    case "VOLUME":
      return readList(instruction, true);
    case "FROM":
    case "EXPOSE":
      instruction.args = splitAtBlanks(rest);
      return undefined;
    case "HEALTHCHECK": {
      if (rest.text === "") return undefined;
      const blank = firstBlank(rest.text);
      instruction.args = [rest.token(0, blank)];
      instruction.rest = rest.trimmed(blank);
      return readList(instruction, false);
    }
    default:
      instruction.args = wholeOf(rest);
      return undefined;
  }
}

/** Splits one joined line into keyword, flags and arguments, each keyword in its own way. */
export function readInstruction(line: JoinedText, escape: string, nested = false): [Instruction, Fault | undefined] {
  const written = line.token(0, firstBlank(line.text));
  const { flags, end } = readFlags(line, written.text.length, escape);
  const at = line.range(0, line.text.length);
  // Written out, since V8 builds a literal that begins with a spread several times more slowly.
  const instruction: Instruction = {
    start: at.start,
    end: at.end,
    keyword: written.text.toUpperCase(),
    written,
    flags,
    rest: line.trimmed(end),
    args: [],
    json: false,
    pairs: [],
    heredocs: [],
    lines: [],
    blankLines: [],
    comments: [],
    broken: false,
  };
  if (instruction.keyword !== "ONBUILD" || nested || instruction.rest.text === "") {
    return [instruction, readArguments(instruction, escape)];
  }
  const [trigger, fault] = readInstruction(instruction.rest, escape, true);
  instruction.trigger = trigger;
  return [instruction, fault];
}
