import { COLLECTION_STYLE, EVENT_ID, getScalarValue } from "js-yaml";
import type { MappingEvent, ScalarEvent, SequenceEvent } from "js-yaml";
import type { Range } from "../text/source-file.ts";
import { quote } from "../words.ts";
import { parseLeniently, YamlFault, type Events } from "./events.ts";
import { ALWAYS_FITS, MAX_DEPTH, nodeLimit, sizeFault, TOO_DEEP } from "./limits.ts";
import { isMergeKey, type YamlMap, type YamlNode, type YamlPair, type YamlScalar } from "./nodes.ts";

const STYLES = ["plain", "single", "double", "literal", "folded"] as const;

export type YamlResult = { documents: YamlNode[]; error?: undefined } | { error: { message: string; at: Range } };

/** Later keys win, whether written or merged; within one `<<: [a, b]` the earlier mapping wins. */
function entriesOf(pairs: readonly YamlPair[]): Map<string, YamlPair> {
  const entries = new Map<string, YamlPair>();
  for (const pair of pairs) {
    const { key, value } = pair;
    const sources = !isMergeKey(key) ? undefined : value.kind === "seq" ? value.items.toReversed() : [value];
    if (sources?.every((source): source is YamlMap => source.kind === "map")) {
      for (const source of sources) for (const [name, merged] of source.entries) entries.set(name, merged);
    } else entries.set(key.text, pair);
  }
  return entries;
}

class TreeBuilder {
  readonly #parsed: Events;
  readonly #locate: (offset: number) => number;
  readonly #anchors = new Map<string, { node: YamlNode; size: number; height: number } | "open">();
  #next = 0;
  /** Nodes so far, counting what each alias stands for. */
  #size = 0;
  #limit: ReturnType<typeof nodeLimit> | undefined;
  #deepest = 0;
  /** The end of the last thing read, in the repaired text. */
  #cursor = 0;

  constructor(parsed: Events, locate: (offset: number) => number) {
    this.#parsed = parsed;
    this.#locate = (offset) => locate(parsed.toSource(offset));
  }

  documents(): YamlNode[] {
    const documents: YamlNode[] = [];
    while (this.#parsed.events[this.#next++]?.type === EVENT_ID.DOCUMENT) {
      this.#anchors.clear();
      while (!this.#takeEnd()) documents.push(this.#node(1));
    }
    return documents;
  }

  #takeEnd(): boolean {
    const atEnd = this.#parsed.events[this.#next]?.type === EVENT_ID.POP;
    if (atEnd) this.#next++;
    return atEnd;
  }

  #range(start: number, end: number): Range {
    this.#cursor = Math.max(this.#cursor, end);
    return { start: this.#locate(start), end: end > start ? this.#locate(end - 1) + 1 : this.#locate(start) };
  }

  #fail(message: string, offset: number): never {
    throw new YamlFault(message, this.#parsed.toSource(offset));
  }

  #grow(nodes: number, depth: number): void {
    this.#size += nodes;
    this.#deepest = Math.max(this.#deepest, depth);
    if (this.#size > ALWAYS_FITS) this.#limit ??= nodeLimit();
    if (this.#limit && this.#size > this.#limit.nodes) this.#fail(this.#limit.fault, this.#cursor);
    if (depth > MAX_DEPTH + 1) this.#fail(TOO_DEEP, this.#cursor);
  }

  #node(depth: number, key?: Range): YamlNode {
    const { events, text } = this.#parsed;
    const event = events[this.#next++];
    if (!event || event.type === EVENT_ID.POP || event.type === EVENT_ID.DOCUMENT) throw new Error("no YAML node");
    const anchor = event.anchorStart < 0 ? undefined : text.slice(event.anchorStart, event.anchorEnd);
    if (event.type === EVENT_ID.ALIAS) return this.#alias(anchor ?? "", event.anchorStart - 1, event.anchorEnd, depth);

    const [sizeBefore, deepestBefore] = [this.#size, this.#deepest];
    this.#deepest = 0;
    this.#grow(1, depth);
    if (anchor !== undefined) this.#anchors.set(anchor, "open");
    const node = event.type === EVENT_ID.SCALAR ? this.#scalar(event, key) : this.#collection(event, depth);
    if (event.tagStart >= 0) node.tag = text.slice(event.tagStart, event.tagEnd);
    if (anchor !== undefined) {
      node.anchor = anchor;
      this.#anchors.set(anchor, { node, size: this.#size - sizeBefore, height: this.#deepest - depth });
    }
    this.#deepest = Math.max(this.#deepest, deepestBefore);
    return node;
  }

  #alias(name: string, start: number, end: number, depth: number): YamlNode {
    const target = this.#anchors.get(name);
    if (!target) this.#fail(`the alias ${quote(`*${name}`)} has no anchor above it`, start);
    if (target === "open") this.#fail(`the alias ${quote(`*${name}`)} is inside its own anchor`, start);
    const alias = this.#range(start, end);
    this.#grow(target.size, depth + target.height);
    return { ...target.node, alias };
  }

  #scalar(event: ScalarEvent, key: Range | undefined): YamlScalar {
    const { text } = this.#parsed;
    const style = STYLES[event.style - 1]!;
    if (event.valueStart < 0) {
      const { start, end } = key ?? this.#emptyItem();
      return { kind: "scalar", text: "", style, start, end };
    }
    const quotes = style === "single" || style === "double" ? 1 : 0;
    let end = event.valueEnd + quotes;
    while (end > event.valueStart && /\s/.test(text[end - 1] ?? "\n")) end--;
    return { kind: "scalar", text: getScalarValue(text, event), style, ...this.#range(event.valueStart - quotes, end) };
  }

  /** The dash of a list item with no value, which has no position of its own. */
  #emptyItem(): Range {
    const ahead = /^[ \t]*(-)(?=\s|$)/dm.exec(this.#parsed.text.slice(this.#cursor, this.#cursor + 2000));
    const dash = ahead?.indices?.[1]?.[0];
    if (dash === undefined) return this.#range(this.#cursor, this.#cursor);
    return this.#range(this.#cursor + dash, this.#cursor + dash + 1);
  }

  #collection(event: MappingEvent | SequenceEvent, depth: number): YamlNode {
    const { text } = this.#parsed;
    const flow = event.style === COLLECTION_STYLE.FLOW;
    const opener = event.type === EVENT_ID.SEQUENCE ? "[" : "{";
    const bracketed = flow && text[event.start] === opener;
    this.#cursor = event.start + (bracketed ? 1 : 0);
    const items: YamlNode[] = [];
    const pairs: YamlPair[] = [];
    while (!this.#takeEnd()) {
      if (event.type === EVENT_ID.SEQUENCE) items.push(this.#node(depth + 1));
      else pairs.push(this.#pair(depth + 1));
    }
    const range = this.#range(event.start, bracketed ? closingBracket(text, this.#cursor) : this.#cursor);
    if (event.type === EVENT_ID.SEQUENCE) return { kind: "seq", flow, items, ...range };
    return { kind: "map", flow, pairs, entries: entriesOf(pairs), ...range };
  }

  #pair(depth: number): YamlPair {
    const event = this.#parsed.events[this.#next];
    const key = this.#node(depth);
    if (key.kind === "scalar") return { key, value: this.#node(depth, key) };
    const text = this.#parsed.text.slice(event && "start" in event ? event.start : this.#cursor, this.#cursor);
    const asScalar: YamlScalar = { kind: "scalar", style: "plain", text, start: key.start, end: key.end };
    return { key: asScalar, value: this.#node(depth, key), complexKey: true };
  }
}

/** The offset after the bracket that closes a flow collection whose last item ends at `from`. */
function closingBracket(text: string, from: number): number {
  for (let at = from; at < text.length; at++) {
    if (text[at] === "]" || text[at] === "}") return at + 1;
    if (text[at] === "#") at = Math.max(at, text.indexOf("\n", at));
  }
  return from;
}

/**
 * One root node for each document. Never throws for bad input.
 * @param locate Moves every offset, for YAML that is embedded in another text.
 */
export function parseYaml(text: string, locate: (offset: number) => number = (offset) => offset): YamlResult {
  try {
    const fault = sizeFault(text);
    if (fault) throw new YamlFault(fault, 0);
    return { documents: new TreeBuilder(parseLeniently(text), locate).documents() };
  } catch (error) {
    if (!(error instanceof YamlFault)) throw error;
    const offset = Math.max(0, Math.min(error.offset, text.trimEnd().length - 1));
    const start = locate(offset);
    return { error: { message: error.message, at: { start, end: start + (text === "" ? 0 : 1) } } };
  }
}
