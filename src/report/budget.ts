/** Hands out the bytes of a body that a host limits, to whole items in the order of their worth. */
export class Budget {
  #left: number;

  constructor(bytes: number) {
    this.#left = bytes;
  }

  /** Renders items until one does not fit, or `share` of what is left is used. */
  take<T>(items: readonly T[], render: (item: T) => string, share = 1): string[] {
    const floor = share === 1 || this.#left === Infinity ? 0 : this.#left * (1 - share);
    const taken: string[] = [];
    for (const item of items) {
      const text = render(item);
      const cost = Buffer.byteLength(text) + 2;
      if (this.#left - cost < floor) break;
      this.#left -= cost;
      taken.push(text);
    }
    return taken;
  }
}

/** Markdown cut between lines to at most `limit`, as `measure` counts. An open fence is closed, and `ending` added. */
export function cutMarkdown(
  text: string,
  limit: number,
  ending: string,
  measure = (part: string) => Buffer.byteLength(part),
): string {
  if (measure(text) <= limit) return text;
  const kept: string[] = [];
  let left = limit - measure(ending) - 2;
  let fence = "";
  for (const line of text.split("\n")) {
    const mark = /^ *`{3,}/.exec(line)?.[0];
    const after = mark === undefined ? fence : fence === "" ? mark : line.trim().startsWith(fence.trim()) ? "" : fence;
    left -= measure(line) + 1;
    if (left < after.length + 1) break;
    kept.push(line);
    fence = after;
  }
  return `${[...kept, fence].join("\n").trimEnd()}\n\n${ending}`.trimStart();
}
