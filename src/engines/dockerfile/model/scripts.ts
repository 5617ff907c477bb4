import { parseArgv, parseShell } from "../../../core/shell/parse.ts";
import { emptyScript, type ShellScript } from "../../../core/shell/script.ts";
import { programName } from "../../../core/shell/wrappers.ts";
import { JoinedText } from "../syntax/joined-text.ts";
import type { Heredoc, Instruction } from "../syntax/tree.ts";
import type { Dialect } from "./known-images.ts";
import type { Step } from "./types.ts";

export const NO_SCRIPT = emptyScript();

export const isPosix = (dialect: Dialect) => ["dash", "busybox", "bash", "sh"].includes(dialect);

/** The dialect of the shell that these words start, given what `/bin/sh` is. */
export function dialectOf(words: readonly string[], system: Dialect): Dialect {
  const names = words.map((word) =>
    programName(word.replaceAll("\\", "/"))
      .toLowerCase()
      .replace(/\.exe$/, ""),
  );
  const name = (names[0] === "env" ? names.slice(1).find((word) => !/^-|=/.test(word)) : names[0]) ?? "";
  if (name === "sh") return isPosix(system) ? system : "sh";
  if (name === "bash" || name === "dash" || name === "cmd") return name;
  if (name === "ash" || name === "busybox") return "busybox";
  if (/^(?:powershell|pwsh)\b/.test(name)) return "powershell";
  // A launcher such as `conda run … bash -c`.
  return names.includes("bash") ? "bash" : "other";
}

/** The heredoc that is the whole of a RUN, and so its script. */
export function loneHeredoc({ heredocs: [first], rest }: Instruction): Heredoc | undefined {
  return first?.opener.text === rest.text ? first : undefined;
}

function appendBody(text: JoinedText, { body, stripsTabs }: Heredoc): JoinedText {
  if (!stripsTabs) return text.append(body.text, body.start);
  for (const { index, 0: line, 1: tabs } of body.text.matchAll(/(\t*)[^\n]*\n/g)) {
    text.append(line.slice(tabs!.length), body.start + index + tabs!.length);
  }
  return text;
}

const parse = (text: JoinedText): ShellScript => parseShell(text.text, (start, end) => text.range(start, end));

/** Gives a step the script that the builder would hand to the shell. */
export function attachScript(step: Step, source: string, system: Dialect): void {
  const { instruction } = step;
  if (instruction.json) {
    const args = instruction.args.slice(instruction.keyword === "HEALTHCHECK" ? 1 : 0);
    step.script = parseArgv(
      args.map(({ start, end, text }) => ({ start, end, value: text, dynamic: false })),
      source,
    );
    return;
  }
  const lone = loneHeredoc(instruction);
  const text = lone ? appendBody(new JoinedText(), lone) : instruction.rest.slice(0);
  if (lone && text.text.startsWith("#!") && !step.stage.windows) {
    step.shellOptions = text.text.slice(2, text.text.indexOf("\n")).trim().split(/\s+/);
    step.dialect = dialectOf(step.shellOptions, system);
  }
  if (!isPosix(step.dialect) || text.text === "") return;
  for (const heredoc of lone ? [] : instruction.heredocs) {
    const { body, closer, name } = heredoc;
    text
      .append("\n", body.start - 1)
      .append(body.text, body.start)
      .append(name, closer.end - name.length);
  }
  step.script = parse(text);
}

/** Meant as a JSON array but not one. A test such as `[ -f x ]` or `[ "$a" = b ]` also begins with a bracket. */
export function looksLikeArray({ json, rest, keyword }: Instruction): boolean {
  if (json) return false;
  if (keyword === "VOLUME") return rest.text.startsWith("[");
  if (keyword === "COPY" || keyword === "ADD") return /^\[\s*["'“‘]/.test(rest.text);
  return /^\[(?:["'“‘]|[\w./-]+(?:,|\]$)|\s+(?:"[^"]*"|'[^']*')\s*(?:,|\]$))/.test(rest.text);
}
