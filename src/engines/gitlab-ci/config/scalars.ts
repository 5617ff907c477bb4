import type { Scalar } from "./values.ts";

/** GitLab refuses a file with a `date` in it. */
export interface Typed {
  kind: Scalar["kind"] | "date";
  text: string;
}

const DATE = /^\d{4}-(?:1[0-2]|0?\d)-(?:[12]\d|3[01]|0?\d)$/;
const TIME = /^-?\d{4}-\d\d?-\d\d?(?:[Tt]|\s+)\d\d?:\d\d:\d\d(?:\.\d*)?(?:\s*(?:Z|[-+]\d\d?:?(?:\d\d)?))?$/;
const INTEGER = /^[-+]?(?:0b[_,]*[01][01_,]*|0x[_,]*[\da-fA-F][\da-fA-F_,]*|0[0-7_,]*|[1-9](?:[_,]?\d)*)$/;
const FLOAT = /^[-+]?(?:\d[\d_,]*\.\d*|\.\d+)(?:[eE][-+]\d+)?$/;
const BASE_60 = /^[-+]?\d[\d_]*(?::[0-5]?\d){1,2}(\.[\d_]*)?$/;
/** No number that people write is longer, and big integers take more than linear time. */
const LONGEST_NUMBER = 400;

/** As Ruby prints a float. */
function floatText(value: number): string {
  if (!Number.isFinite(value)) return String(value);
  const size = Math.abs(value);
  if (size !== 0 && (size >= 1e16 || size < 1e-4)) {
    return value
      .toExponential()
      .replace(/^(-?\d)e/, "$1.0e")
      .replace(/([-+])(\d)$/, "$10$2");
  }
  return Object.is(value, -0) ? "-0.0" : Number.isInteger(value) ? `${value}.0` : String(value);
}

function integerText(written: string): string {
  const digits = written.replace(/^[-+]|[_,]/g, "");
  const size = BigInt(/^0\d/.test(digits) ? `0o${digits}` : digits);
  return String(written.startsWith("-") ? -size : size);
}

function typeNumber(text: string): Typed | undefined {
  if (DATE.test(text) || TIME.test(text)) return { kind: "date", text };
  if (/^[-+]?\.inf$/i.test(text)) return { kind: "float", text: text.startsWith("-") ? "-Infinity" : "Infinity" };
  if (/^\.nan$/i.test(text)) return { kind: "float", text: "NaN" };
  const base60 = BASE_60.exec(text);
  if (base60) {
    // The first part counts hours, even in `1:30`.
    const parts = text.replaceAll("_", "").split(":");
    const seconds = parts.reduce((sum, part, index) => sum + Number(part) * 60 ** (2 - index), 0);
    return base60[1] ? { kind: "float", text: floatText(seconds) } : { kind: "integer", text: String(seconds) };
  }
  if (FLOAT.test(text)) return { kind: "float", text: floatText(Number(text.replace(/[_,]/g, ""))) };
  return INTEGER.test(text) ? { kind: "integer", text: integerText(text) } : undefined;
}

/** What Psych, GitLab's YAML parser, makes of a scalar with no quotes. */
export function typePlain(text: string): Typed {
  if (/^(?:|~|null)$/i.test(text)) return { kind: "null", text: "" };
  if (/^(?:yes|true|on)$/i.test(text)) return { kind: "boolean", text: "true" };
  if (/^(?:no|false|off)$/i.test(text)) return { kind: "boolean", text: "false" };
  // A Ruby symbol, which passes for a string but loses its colon.
  if (/^:.+$/.test(text)) return { kind: "string", text: text.slice(1) };
  const mayBeNumber = text.length <= LONGEST_NUMBER && /^[-+.\d]/.test(text);
  return (mayBeNumber ? typeNumber(text) : undefined) ?? { kind: "string", text };
}
