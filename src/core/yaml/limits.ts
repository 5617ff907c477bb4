import { roomFor } from "../memory.ts";

const MAX_YAML_LENGTH = 8 * 1024 * 1024;
export const MAX_DEPTH = 100;
const MAX_NODES = 2_000_000;
/** The most that a node was seen to cost, with an engine's model of it and a finding. */
const BYTES_PER_NODE = 3000;
/** A separator makes up to three of the parser's events, which all exist before the first node does. */
const BYTES_PER_SEPARATOR = 600;
/** Any heap that Node.js starts in holds this many, so an ordinary run need not ask. */
export const ALWAYS_FITS = 20_000;

const OVER_LIMIT = "our limit";
const OVER_MEMORY = `${OVER_LIMIT} in this much memory`;
export const TOO_DEEP = `it nests deeper than ${MAX_DEPTH} levels, ${OVER_LIMIT}`;

export function nodeLimit(): { nodes: number; fault: string } {
  const nodes = Math.min(MAX_NODES, roomFor(BYTES_PER_NODE));
  const limit = nodes < MAX_NODES ? OVER_MEMORY : OVER_LIMIT;
  return {
    nodes,
    fault: `it has more than ${nodes.toLocaleString("en")} nodes once its aliases are expanded, ${limit}`,
  };
}

/** Why a text is not even to be parsed. */
export function sizeFault(text: string): string | undefined {
  if (text.length > MAX_YAML_LENGTH) return `it is larger than 8 MiB, ${OVER_LIMIT}`;
  if (text.length <= ALWAYS_FITS * 5) return undefined;
  const separator = /[,[{]|[-?:]\s/g;
  let room = roomFor(BYTES_PER_SEPARATOR);
  while (room >= 0 && separator.test(text)) room--;
  return room < 0 ? `it has more entries than ${OVER_MEMORY}` : undefined;
}

/** The way out, if a fault is one of these limits and no slip in the file. */
export function adviceOnLimit(fault: string): string | undefined {
  if (fault.endsWith(OVER_MEMORY)) return "Make the file smaller, or raise `--max-old-space-size` in `NODE_OPTIONS`.";
  return fault.endsWith(OVER_LIMIT) ? "Make the file smaller or flatter." : undefined;
}
