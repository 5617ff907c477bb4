import { parseEvents, YAMLException, type Event } from "js-yaml";
import { MAX_DEPTH, TOO_DEEP } from "./limits.ts";

const PADDING = " ".repeat(128);
/** Each repair parses the text again; this bounds the characters parsed in all. */
const REPAIR_BUDGET = 30_000_000;

export class YamlFault extends Error {
  readonly offset: number;

  constructor(message: string, offset: number) {
    super(message);
    this.offset = offset;
  }
}

export interface Events {
  /** The source with repairs, which the events' offsets refer to. */
  text: string;
  events: Event[];
  toSource(offset: number): number;
}

/** Where js-yaml is stricter than libyaml, whose rules Prometheus and GitLab follow: the spaces that satisfy it. */
function repairFor(text: string, reason: string, position: number): { at: number; spaces: string } | undefined {
  if (reason === "deficient indentation") {
    const at = text.lastIndexOf("\n", position - 1) + 1;
    return text.startsWith(PADDING, at) ? undefined : { at, spaces: PADDING };
  }
  if (text[position] === "#" && /["'\]}]/.test(text[position - 1] ?? "")) return { at: position, spaces: " " };
  return undefined;
}

/** What pasting from a web page leaves, which the parser's own words would not lead anyone to. */
function pasteFault(source: string, offset: number): YamlFault | undefined {
  const fence = /^\s*```/.exec(source);
  if (fence) return new YamlFault("it is wrapped in a Markdown code fence, which must go", fence[0].length - 3);
  const from = Math.max(0, offset - 200);
  const space = /(?:^ *(?:-|[\w-]+:)?)\xa0/m.exec(source.slice(from, offset + 80));
  const message = "a no-break space stands where a plain space belongs";
  return space ? new YamlFault(message, from + space.index + space[0].length - 1) : undefined;
}

/** Throws `YamlFault` with an offset in `source`. */
export function parseLeniently(source: string): Events {
  const repairs: { at: number; length: number }[] = [];
  const toSource = (offset: number) =>
    repairs.reduceRight((moved, { at, length }) => (moved > at ? Math.max(at, moved - length) : moved), offset);
  let text = source;
  let firstRepaired: YamlFault | undefined;
  for (let parsed = 0; ; parsed += text.length) {
    try {
      return { text, events: parseEvents(text, { maxDepth: MAX_DEPTH }), toSource };
    } catch (error) {
      if (!(error instanceof YAMLException)) throw error;
      const position = error.mark?.position ?? 0;
      const repair = repairFor(text, error.reason, position);
      const fault = new YamlFault(error.reason.includes("maxDepth") ? TOO_DEEP : error.reason, toSource(position));
      if (repair && parsed < REPAIR_BUDGET) {
        if (repair.spaces === PADDING) {
          const open = "a bracket or quote opened above is still open here";
          firstRepaired ??= new YamlFault(open, fault.offset);
        }
        text = text.slice(0, repair.at) + repair.spaces + text.slice(repair.at);
        repairs.push({ at: repair.at, length: repair.spaces.length });
        continue;
      }
      // Repairs that only ran on to the next fault were following a bracket or quote that never closes.
      const lastRepair = repairs.at(-1);
      const ranOn = lastRepair && !text.slice(lastRepair.at, position).trimEnd().includes("\n");
      throw pasteFault(source, fault.offset) ?? (ranOn && firstRepaired ? firstRepaired : fault);
    }
  }
}
