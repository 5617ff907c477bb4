import type { SourceFile } from "../../core/text/source-file.ts";
import { parseYaml } from "../../core/yaml/parse.ts";
import type { ConfigKind } from "./kinds.ts";

export interface SyntaxFault {
  offset: number;
  message: string;
}

type SyntaxCheck = (text: string) => SyntaxFault | undefined;

const yamlFault: SyntaxCheck = (text) => {
  const { error } = parseYaml(text);
  return error && { offset: error.at.start, message: `This is not valid YAML: ${error.message.replace(/\.$/, "")}.` };
};

const STRING_OR_COMMENT = /"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?|\/\/.*|\/\*[^]*?(?:\*\/|$)/g;

const withoutComments = (text: string) =>
  text.replace(STRING_OR_COMMENT, (piece) => (piece.startsWith("/") ? piece.replace(/./g, " ") : piece));

/** Several of the tools allow comments and trailing commas, so neither is a fault. */
const jsonFault: SyntaxCheck = (text) => {
  const strict = withoutComments(text).replace(/"(?:[^"\\\n]|\\.)*"?|,(?=\s*[\]}])/g, (piece) =>
    piece === "," ? " " : piece,
  );
  try {
    if (strict.trim() !== "") JSON.parse(strict);
    return undefined;
  } catch (error) {
    // The parser's own words quote the text, and differ between versions of Node.
    const offset = Number(/at position (\d+)/.exec(String(error))?.[1] ?? 0);
    return { offset: Math.min(offset, text.length - 1), message: "This is not valid JSON." };
  }
};

/** For a file that may be JSON5 or YAML. YAML's flow style takes bare keys and single quotes, as JSON5 does. */
const looseFault: SyntaxCheck = (text) =>
  jsonFault(text) && yamlFault(withoutComments(text).replace(/:(?=\S)/g, ": ")) && yamlFault(text);

const NGINX_TOKEN = /#.*|"(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*'|[{};]|(?:\$\{|\\[^]|[^\s{;])+/g;

const nginxFault: SyntaxCheck = (text) => {
  const opened: number[] = [];
  let directive: number | undefined;
  const unended = (offset: number) => ({ offset, message: "This directive does not end in `;`." });
  for (const { 0: token, index } of text.matchAll(NGINX_TOKEN)) {
    if (token.startsWith("#")) continue;
    if (token === "{") opened.push(directive ?? index);
    if (token === "}" && directive !== undefined) return unended(directive);
    if (token === "}" && opened.pop() === undefined) return { offset: index, message: "This `}` closes no block." };
    directive = /^[{};]$/.test(token) ? undefined : (directive ?? index);
  }
  if (directive !== undefined) return unended(directive);
  return opened.length > 0 ? { offset: opened.at(-1)!, message: "This block is never closed." } : undefined;
};

/** `undefined` for JavaScript, TypeScript, CSS, Lua and templates, which we cannot parse. */
export function syntaxCheckFor(kind: ConfigKind, { path, text }: SourceFile): SyntaxCheck | undefined {
  if (kind === "nginx") return /_by_lua_block|\{[{%]|<%|^\s*\$\{?\w+\}?\s*$/m.test(text) ? undefined : nginxFault;
  if (kind === "github-workflow" || /\.ya?ml$/i.test(path)) return yamlFault;
  if (/(?:\.json5|\.[a-z]+rc)$/i.test(path)) return looseFault;
  if (kind === "typescript" || /\.jsonc?$/i.test(path)) return kind === "babel" ? looseFault : jsonFault;
  return undefined;
}
