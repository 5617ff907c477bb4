import type { Range } from "../../../core/text/source-file.ts";
import { quote } from "../../../core/words.ts";
import { findOpeners, type Opener } from "./heredocs.ts";
import { readInstruction } from "./instruction.ts";
import { JoinedText, type Token } from "./joined-text.ts";
import { shapeFault } from "./shape.ts";
import type { Heredoc, SyntaxTree } from "./tree.ts";

const MAX_LINE_BYTES = 65_535;
const DIRECTIVE = /^#\s*(syntax|escape|check)\s*=\s*(\S.*)$/i;

export function readDirective(comment: string): { name: string; value: string } | undefined {
  const match = DIRECTIVE.exec(comment);
  return match ? { name: match[1]!.toLowerCase(), value: match[2]!.trimEnd() } : undefined;
}

function trim({ start, text }: Token): Token {
  const indent = text.length - text.trimStart().length;
  const trimmed = text.trim();
  return { start: start + indent, end: start + indent + trimmed.length, text: trimmed };
}

class Parser {
  readonly tree: SyntaxTree = { instructions: [], directives: new Map(), escape: "\\", comments: [], faults: [] };
  readonly #source: string;
  #offset = 0;

  constructor(source: string) {
    this.#source = source;
  }

  parse(): SyntaxTree {
    let inHeader = true;
    let comments: Token[] = [];
    for (let line = this.#nextLine(); line; line = this.#nextLine()) {
      const content = trim(line);
      const isComment = content.text.startsWith("#");
      if (isComment) this.tree.comments.push(content);
      // A `#!` line may come before `syntax` and `check`, but not before `escape`.
      const afterShebang = this.#source.startsWith("#!");
      if (inHeader && line.start === 0 && afterShebang) continue;
      inHeader &&= this.#directive(content, afterShebang);
      if (inHeader || content.text === "") continue;
      if (isComment) comments.push(content);
      else {
        this.#instruction({ start: content.start, end: line.end, text: line.text.trimStart() }, comments);
        comments = [];
      }
    }
    if (this.tree.instructions.length === 0) {
      this.#fault(
        { start: 0, end: 0 },
        "The file holds no instructions.",
        "Begin with `FROM image`, or delete the file.",
      );
    }
    return this.tree;
  }

  #fault(at: Range, message: string, suggestion: string): void {
    this.tree.faults.push({ at, message, suggestion });
  }

  #nextLine(): Token | undefined {
    const start = this.#offset;
    if (start >= this.#source.length) return undefined;
    const feed = this.#source.indexOf("\n", start);
    let end = feed < 0 ? this.#source.length : feed;
    this.#offset = end + 1;
    while (end > start && this.#source[end - 1] === "\r") end--;
    const text = this.#source.slice(start, end);
    if (text.length * 3 > MAX_LINE_BYTES && Buffer.byteLength(text) > MAX_LINE_BYTES) {
      const message = "This line is longer than the 65,535 bytes that Docker reads.";
      this.#fault({ start, end: start + 1 }, message, "Split it with continuations, or move the data to a file.");
    }
    return { start, end, text };
  }

  #directive(comment: Token, afterShebang: boolean): boolean {
    const directive = readDirective(comment.text);
    if (!directive) return false;
    const { name, value } = directive;
    if (name === "escape" && afterShebang) return true;
    if (this.tree.directives.has(name))
      this.#fault(comment, `The ${quote(name)} directive is given twice.`, "Keep one.");
    this.tree.directives.set(name, { start: comment.start, end: comment.end, value });
    if (name !== "escape") return true;
    if (value === "\\" || value === "`") this.tree.escape = value;
    else this.#fault(comment, `${quote(value)} cannot be the escape character.`, "Use a backslash or a backtick.");
    return true;
  }

  /** The line without its continuation mark, or `undefined` when it has none. A doubled escape is not one. */
  #continued({ start, text }: Token): Token | undefined {
    let last = text.length - 1;
    while (text[last] === " " || text[last] === "\t") last--;
    const { escape } = this.tree;
    if (text[last] !== escape || text[last - 1] === escape) return undefined;
    return { start, end: start + last, text: text.slice(0, last) };
  }

  #instruction(first: Token, comments: Token[]): void {
    const joined = new JoinedText();
    const lines: Token[] = [];
    const blankLines: Range[] = [];
    for (let line: Token | undefined = first; line; line = this.#nextLine()) {
      const content = trim(line);
      if (content.text === "") blankLines.push(line);
      else if (content.text.startsWith("#")) this.tree.comments.push(content);
      else {
        const continued = this.#continued(line);
        const piece = continued ?? line;
        lines.push(piece);
        joined.append(piece.text, piece.start);
        if (!continued) break;
      }
    }
    const line = joined.trimmed();
    const [instruction, fault = shapeFault(instruction)] = readInstruction(line, this.tree.escape);
    const inner = instruction.trigger ?? instruction;
    let broken = fault !== undefined;
    if (fault) this.tree.faults.push(fault);
    for (const opener of findOpeners(inner, line)) {
      const heredoc = this.#heredoc(opener);
      broken ||= !heredoc;
      if (!heredoc) break;
      inner.heredocs.push(heredoc);
      instruction.end = inner.end = heredoc.closer.end;
    }
    for (const each of [instruction, inner]) Object.assign(each, { lines, blankLines, comments, broken });
    this.tree.instructions.push(instruction);
  }

  #heredoc(opener: Opener): Heredoc | undefined {
    const { name, stripsTabs } = opener;
    const start = this.#offset;
    let hasNearMiss = false;
    for (let line = this.#nextLine(); line; line = this.#nextLine()) {
      if ((stripsTabs ? line.text.replace(/^\t+/, "") : line.text) === name) {
        return {
          ...opener,
          body: { start, end: line.start, text: this.#source.slice(start, line.start) },
          closer: line,
        };
      }
      hasNearMiss ||= line.text.trim() === name;
    }
    const suggestion = hasNearMiss
      ? `Remove the blanks around the closing ${quote(name)}; even \`<<-\` strips only leading tabs.`
      : `End it with a line that holds only ${quote(name)}.`;
    this.#fault(opener.opener, `The heredoc ${quote(name)} never ends.`, suggestion);
    return undefined;
  }
}

/** Parses as BuildKit does, but goes on past a fault. Never throws. */
export const parseDockerfile = (text: string): SyntaxTree => new Parser(text).parse();
