import { parseShell } from "../../../core/shell/parse.ts";
import type { Check } from "../fields.ts";
import type { Found, Project } from "../project/project.ts";

const PIECE = /[ \t]+|'[^']*'|"(?:[^"\\]|\\.)*"|\\.|[^ \t'"\\]+/gy;
const LONGEST = 8192;

function asList(text: string): string[] | undefined {
  try {
    const list: unknown = JSON.parse(text);
    return Array.isArray(list) && list.length > 0 && list.every((item) => typeof item === "string") ? list : undefined;
  } catch {
    return undefined;
  }
}

export const isScript: Check = (text) => {
  if (text.length > LONGEST || /[^\P{Cc}\t]|[\u2028\u2029]/u.test(text))
    return "Write one short line; a longer script belongs in a file of its own.";
  // Docker would take the next line for part of the command, or the start for something other than a command.
  if (text.endsWith("\\") || text.includes("<<") || /^[-#[]/.test(text))
    return "Write a plain shell command on one line.";
  return parseShell(text).error ? "Mend its shell syntax, and close each quote." : undefined;
};

export const isCommand: Check = (text) => {
  if (!text.startsWith("[")) return isScript(text);
  return asList(text) ? undefined : 'Write a command, or a JSON list such as `["node", "server.js"]`.';
};

export function procfileCommand(project: Project): Found<string> | undefined {
  const web = project.match("Procfile", /^web:[ \t]*(\S(?:.*\S)?)/m);
  return web && !isScript(web.value) ? web : undefined;
}

function unquoted(piece: string): string {
  if (piece.startsWith("'")) return piece.slice(1, -1);
  if (piece.startsWith('"')) return piece.slice(1, -1).replace(/\\(["\\$`])/g, "$1");
  return piece.replace(/^\\/, "");
}

/** The words of a command as a shell would split them. One that needs a shell for more than that is given to `sh`. */
export function argvOf(command: string): string[] {
  const list = asList(command);
  if (list) return list;
  const pieces = command.match(PIECE) ?? [];
  const bare = pieces.filter((piece) => !/^["'\\]/.test(piece));
  const isScripted = /^\w+=/.test(command) || bare.some((piece) => /[|&;()]/.test(piece));
  const expands =
    bare.some((piece) => /[$`<>*?]|^[~#]/.test(piece)) ||
    pieces.some((piece) => piece.startsWith('"') && /[$`]/.test(piece.replace(/\\./g, "")));
  // `exec` makes the program the process that gets the container's signals.
  if (isScripted || command.startsWith("exec ")) return ["sh", "-c", command];
  if (expands) return ["sh", "-c", `exec ${command}`];
  const words = [""];
  for (const piece of pieces) {
    if (/^[ \t]/.test(piece)) words.push("");
    else words[words.length - 1] += unquoted(piece);
  }
  return words;
}

export const execForm = (words: readonly string[]) => `[${words.map((word) => JSON.stringify(word)).join(", ")}]`;
