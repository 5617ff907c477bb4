import { Code, entriesOf, paragraphs, when, type Value } from "./values.ts";

const WIDTH = 80;

function keyOf(key: string): string {
  // Written any other way, this key would set the object's prototype.
  if (key === "__proto__") return '["__proto__"]';
  return /^[A-Za-z_$][\w$]*$/.test(key) ? key : JSON.stringify(key);
}

/** @param used How much of the line is taken. */
function print(value: Value, indent: string, used: number): string {
  if (value instanceof Code) {
    const args = value.args?.map((arg) => print(arg, indent, used + value.text.length + 2));
    return args ? `${value.text}(${args.join(", ")})` : value.text;
  }
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const inner = `${indent}  `;
  const isList = Array.isArray(value);
  const items = isList
    ? value.map((item) => print(item, inner, inner.length))
    : entriesOf(value).map(([key, item]) => `${keyOf(key)}: ${print(item, inner, inner.length + key.length + 2)}`);
  const [open, close] = isList ? "[]" : "{}";
  if (items.length === 0) return `${open}${close}`;
  const line = isList ? `[${items.join(", ")}]` : `{ ${items.join(", ")} }`;
  if (indent !== "" && used + line.length < WIDTH && !line.includes("\n")) return line;
  return `${open}\n${items.map((item) => `${inner}${item},\n`).join("")}${indent}${close}`;
}

export interface Module {
  /** Modules by what they bind, such as `path` or `{ defineConfig }`. */
  imports?: Readonly<Record<string, string | undefined>>;
  /** The exported value's type, and the module that declares it. */
  type?: readonly [name: string, from: string];
  value: Value;
}

export type Dialect = "esm" | "commonjs" | "typescript";

export function writeModule({ imports = {}, type, value }: Module, dialect: Dialect, heading: string): string {
  const lines = Object.entries(imports).flatMap(([binding, from]) =>
    when(from, dialect === "commonjs" ? `const ${binding} = require("${from}");` : `import ${binding} from "${from}";`),
  );
  const [name, from] = type ?? [];
  const isTyped = type && dialect === "typescript";
  const body = print(value, "", 0);
  return paragraphs(
    [`// ${heading}`, ...lines, ...when(isTyped, `import type { ${name} } from "${from}";`)],
    [
      ...when(type && !isTyped, `/** @type {import("${from}").${name}} */`),
      `${dialect === "commonjs" ? "module.exports =" : "export default"} ${body}${isTyped ? ` satisfies ${name}` : ""};`,
    ],
  );
}
