import { quote } from "../../../core/words.ts";
import { isNull, type YamlScalar } from "../../../core/yaml/nodes.ts";
import type { Value } from "../schema/decode.ts";
import type { ScalarName } from "../schema/types.ts";
import type { Server } from "./server.ts";

export type ScalarValue = Value & { node: YamlScalar };

const isWritten = (value: Value): value is ScalarValue => value.node.kind === "scalar" && !isNull(value.node);

export const writtenScalars = (server: Server) => server.values.filter(isWritten);

/** The scalars whose final text is known. */
export function knownScalars(server: Server): ScalarValue[] {
  return writtenScalars(server).filter(({ node }) => !server.dialect.placeholder?.test(node.text));
}

export const hasType = ({ type }: Value, name: ScalarName) => type.kind === "scalar" && type.name === name;

/** How a message names the value, as the subject of a sentence. */
export function subjectOf({ key, role }: Value): string {
  if (!key) return role === "root" ? "The config" : "An item of this list";
  return role === "value" ? quote(key.text) : `${role === "item" ? "An item" : "A key"} of ${quote(key.text)}`;
}

/** `$NAME` in capitals, or `${name}`, as a shell or `envsubst` would take it. */
export const VARIABLE = /(?<!\$)\$(?:\{[A-Za-z_]\w*(?::[^{}]{0,200})?\}|[A-Z_][A-Z\d_]+\b)/;

export const VARIABLE_ADVICE =
  "Write the value itself. If a script fills it in first, give the file a template's name, such as `prometheus.yml.template`.";

/** A stand-in such as `$TOKEN`, `${TOKEN}` or `$(TOKEN)`, with nothing around it. */
export const isWholeVariable = (text: string) => /^\$(?:[A-Z_][A-Z\d_]+|\{[^{}]+\}|\(\w+\))$/.test(text);
