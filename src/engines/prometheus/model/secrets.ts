import { nearest } from "../../../core/nearest.ts";
import type { Range, SourceFile } from "../../../core/text/source-file.ts";
import { isNull } from "../../../core/yaml/nodes.ts";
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

const SECRET_NAME = /^(?:x-)?(?:api[-_]?key|(?:api|auth|access|vault)[-_]?token|token|password|secret)$/i;
const SIGN_IN_SHAPES = new Set(["basicAuth", "authorization", "oauth2"]);

/** A parameter or header is plain text to Prometheus, whatever it holds. */
function isSecretByName(value: ScalarValue): boolean {
  const name = value.owner?.shape.name === "headerValues" && value.key?.text === "values" ? value.owner.key : value.key;
  return hasType(value, "string") && value.role !== "key" && SECRET_NAME.test(name?.text ?? "");
}

/** Every secret that is written out, whether or not a rule minds it. */
export function secretsOf(server: Server): Secret[] {
  return writtenScalars(server).flatMap((value): Secret[] => {
    const { node, file } = value;
    if (hasType(value, "secret") || isSecretByName(value))
      return node.text === "" ? [] : [{ value, text: node.text, at: node, inUrl: false }];
    const password = node.text.includes("@") && !hasType(value, "regex") ? passwordIn(node.text) : undefined;
    if (!password || (!node.text.includes("://") && value.key?.text !== "targets")) return [];
    const text = node.text.slice(password.start, password.end);
    const offset = file.slice(node).indexOf(`${text}@`);
    const at = offset < 0 ? node : { start: node.start + offset, end: node.start + offset + text.length };
    return [{ value, text, at, inUrl: true }];
  });
}

/** The secrets, and what may be one under a misspelt key or in place of a sign-in block. */
export function neverQuoted(server: Server): { file: SourceFile; at: Range }[] {
  const misspelt = server.blocks.flatMap(({ file, shape, strays }) =>
    strays.flatMap(({ key, value }) => {
      const meant = shape.fields.get(nearest(key.text, shape.fields.keys()) ?? "")?.type;
      const isSecret = SIGN_IN_SHAPES.has(shape.name) || (meant?.kind === "scalar" && meant.name === "secret");
      return isSecret && value.kind === "scalar" && !isNull(value) ? [{ file, at: value }] : [];
    }),
  );
  const misplaced = writtenScalars(server).filter(
    ({ type }) => type.kind === "block" && SIGN_IN_SHAPES.has(type.shape),
  );
  return [
    ...secretsOf(server).map(({ value, at }) => ({ file: value.file, at })),
    ...misspelt,
    ...misplaced.map(({ file, node }) => ({ file, at: node })),
  ];
}
