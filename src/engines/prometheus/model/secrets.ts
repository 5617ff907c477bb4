import type { Range } from "../../../core/text/source-file.ts";
import { passwordIn } from "../values/address.ts";
import type { Server } from "./server.ts";
import { hasType, writtenScalars, type ScalarValue } from "./values.ts";

export interface Secret {
  value: ScalarValue;
  text: string;
  at: Range;
  /** It is the password of a URL or an address. */
  inUrl: boolean;
}

export const isPasswordHash = (text: string) => /^\$2[abxy]\$\d\d\$/.test(text);

/** Every secret that is written out, whether or not a rule minds it. */
export function secretsOf(server: Server): Secret[] {
  return writtenScalars(server).flatMap((value): Secret[] => {
    const { node, file } = value;
    if (hasType(value, "secret")) return node.text === "" ? [] : [{ value, text: node.text, at: node, inUrl: false }];
    const password = node.text.includes("@") && !hasType(value, "regex") ? passwordIn(node.text) : undefined;
    if (!password || (!node.text.includes("://") && value.key?.text !== "targets")) return [];
    const text = node.text.slice(password.start, password.end);
    const offset = file.slice(node).indexOf(`${text}@`);
    const at = offset < 0 ? node : { start: node.start + offset, end: node.start + offset + text.length };
    return [{ value, text, at, inUrl: true }];
  });
}
