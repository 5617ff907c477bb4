import { textAt, type YamlNode } from "../../../core/yaml/nodes.ts";
import { parseDuration } from "../values/duration.ts";

/** In milliseconds. A part is absent when it is set elsewhere or cannot be read. */
export interface Timing {
  interval?: number;
  timeout?: number;
}

export const DEFAULT_TIMING: Timing = { interval: 60_000, timeout: 10_000 };

/** What `global` or a job writes itself: 0 when it inherits, and `undefined` when the text is no duration. */
export const writtenDuration = (node: YamlNode | undefined, key: string) => parseDuration(textAt(node, key) ?? "0");

/** An inherited timeout is cut down to the interval; a written one is not. */
export function timingOf(node: YamlNode | undefined, inherited: Timing): Timing {
  const [ownInterval, ownTimeout] = [writtenDuration(node, "scrape_interval"), writtenDuration(node, "scrape_timeout")];
  const interval = ownInterval === 0 ? inherited.interval : ownInterval;
  if (ownTimeout !== 0) return { interval, timeout: ownTimeout };
  return { interval, timeout: interval && inherited.timeout && Math.min(interval, inherited.timeout) };
}

/** How far back a query looks for a sample, unless the server is told otherwise. */
export const LOOKBACK = 300_000;
