import type { Token } from "../syntax/joined-text.ts";
import type { Step } from "./types.ts";

export interface ExposedPort {
  at: Token;
  /** After expansion. */
  text: string;
  /** Absent when it cannot be worked out or is malformed. */
  range?: [first: number, last: number];
  /** As written; `tcp` when it is not. */
  protocol: string;
  /** The host address or port in front of it, which Docker ignores. */
  host?: string;
  known: boolean;
}

export function portsOf({ words }: Step): ExposedPort[] {
  return words.flatMap(({ at, value, known }): ExposedPort[] => {
    if (!known) return [{ at, text: at.text, protocol: "tcp", known }];
    return (value.match(/\S+/g) ?? []).map((text) => {
      const colon = text.lastIndexOf(":");
      const [ports = "", ...protocol] = text.slice(colon + 1).split("/");
      const match = /^\+?(\d+)(?:-(\d+))?$/.exec(ports);
      const range = match ? ([Number(match[1]), Number(match[2] ?? match[1])] as [number, number]) : undefined;
      return {
        at,
        text,
        range,
        protocol: protocol.join("/") || "tcp",
        host: colon < 0 ? undefined : text.slice(0, colon),
        known,
      };
    });
  });
}
