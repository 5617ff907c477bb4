import { didYouMean } from "../../../core/nearest.ts";
import type { Range } from "../../../core/text/source-file.ts";
import { quote } from "../../../core/words.ts";
import { opensHeredoc } from "./heredocs.ts";
import { KEYWORDS, type Fault, type Instruction } from "./tree.ts";

const MAY_BE_EMPTY = new Set(["RUN", "CMD", "ENTRYPOINT"]);
/** The builder's `0-9-_` reads as digits, a dash and an underscore. */
const STAGE_NAME = /^[a-z][\w.-]*$/i;

const fault = (at: Range, message: string, suggestion: string): Fault => ({ at, message, suggestion });

function unknownKeyword({ written }: Instruction): Fault {
  const isWord = /^[a-z]+$/i.test(written.text);
  const guess = isWord ? didYouMean(written.text, KEYWORDS) : "";
  const suggestion = guess || "If it continues the line above, end that line with the continuation character.";
  // Anything but a plain word may be the stray half of a value, and so a secret.
  return fault(written, `${isWord ? quote(written.text) : "This"} is not a Dockerfile instruction.`, suggestion);
}

function ofFrom({ args, rest }: Instruction): Fault | undefined {
  const [, as, name] = args;
  if (args.length === 1) return undefined;
  if (args.length !== 3 || as!.text.toUpperCase() !== "AS") {
    const hasComment = args.some(({ text }) => text.startsWith("#"));
    const suggestion = hasComment
      ? "Move the comment to a line of its own."
      : "Write `FROM image` or `FROM image AS name`.";
    return fault(rest.token(), "FROM takes an image, and then only `AS` and a name.", suggestion);
  }
  if (STAGE_NAME.test(name!.text)) return undefined;
  const suggestion = "Begin with a letter, and go on with letters, digits, `.`, `_` and `-`.";
  return fault(name!, `${quote(name!.text)} cannot be the name of a stage.`, suggestion);
}

function ofHealthcheck({ args: [type, ...command] }: Instruction): Fault | undefined {
  const word = type!.text.toUpperCase();
  if (word === "NONE" ? command.length === 0 : word === "CMD" && command.length > 0) return undefined;
  const message = "HEALTHCHECK takes `CMD` and a command, or `NONE` alone.";
  return fault(type!, message, "Write `HEALTHCHECK [--flag=value …] CMD command`.");
}

function ofCopy({ keyword, args }: Instruction): Fault | undefined {
  const last = args.at(-1)!;
  if (args.length > 1 && !opensHeredoc(last.text)) return undefined;
  return fault(last, `${keyword} has no destination.`, "Add the path in the image as the last argument.");
}

/** What is wrong with the number or the form of an instruction's arguments. */
export function shapeFault(instruction: Instruction): Fault | undefined {
  const { keyword, args, pairs, trigger, written } = instruction;
  if (!KEYWORDS.includes(keyword)) return unknownKeyword(instruction);
  if (trigger) return shapeFault(trigger);
  if (args.length === 0 && !MAY_BE_EMPTY.has(keyword)) {
    return fault(written, `${keyword} needs an argument.`, "Give it one, or remove the line.");
  }
  const nameless = pairs.find(({ key }) => key.text === "");
  if (nameless)
    return fault(nameless, `${keyword} has a value with no name.`, "Write `name=value`, with no blank before `=`.");
  switch (keyword) {
    case "FROM":
      return ofFrom(instruction);
    case "HEALTHCHECK":
      return ofHealthcheck(instruction);
    case "COPY":
    case "ADD":
      return ofCopy(instruction);
    case "SHELL":
      if (instruction.json) return undefined;
      return fault(args[0]!, "SHELL takes only a JSON array.", 'Write it like `SHELL ["/bin/bash", "-c"]`.');
    case "VOLUME": {
      const empty = args.find(({ text }) => text.trim() === "");
      return empty && fault(empty, "VOLUME has an empty path.", "Name a folder, or remove the item.");
    }
    default:
      return undefined;
  }
}
