import { UnreadableFile } from "../errors.ts";

export type Encoding = "utf-8" | "utf-16le" | "utf-16be" | "windows-1252";

export interface Decoded {
  /** Without the byte order mark; line endings as they were saved. */
  raw: string;
  encoding: Encoding;
  bom: boolean;
}

/** Bytes 0x80 to 0x9F, the only ones where Windows-1252 and Latin-1 differ. */
const WINDOWS_1252_HIGH = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** UTF-16 saved without a mark shows as ASCII with a zero in every other byte. */
function unmarkedUtf16(bytes: Uint8Array): Encoding | undefined {
  const pairs = Math.min(bytes.length >> 1, 256);
  let little = 0;
  let big = 0;
  for (let at = 0; at < pairs * 2; at += 2) {
    if (bytes[at] !== 0 && bytes[at + 1] === 0) little++;
    if (bytes[at] === 0 && bytes[at + 1] !== 0) big++;
  }
  if (little > pairs * 0.6 && big <= pairs * 0.1) return "utf-16le";
  return big > pairs * 0.6 && little <= pairs * 0.1 ? "utf-16be" : undefined;
}

function decodeAny(buffer: Buffer): Decoded {
  const mark = buffer.length < 2 ? 0 : buffer.readUInt16BE(0);
  const marked = mark === 0xfffe ? "utf-16le" : mark === 0xfeff ? "utf-16be" : undefined;
  const wide = marked ?? unmarkedUtf16(buffer);
  if (wide) {
    if (buffer.length % 2 === 1) throw new UnreadableFile("it is UTF-16 that ends in half a character");
    const units = Buffer.from(buffer.subarray(marked ? 2 : 0));
    if (wide === "utf-16be") units.swap16();
    return { raw: units.toString("utf16le"), encoding: wide, bom: marked !== undefined };
  }
  const bom = mark === 0xefbb && buffer[2] === 0xbf;
  const body = buffer.subarray(bom ? 3 : 0);
  const raw = body.toString("utf8");
  if (!raw.includes("\uFFFD") || Buffer.from(raw).equals(body)) return { raw, encoding: "utf-8", bom };
  const legacy = body.toString("latin1").replace(/[\x80-\x9f]/g, (c) => WINDOWS_1252_HIGH[c.charCodeAt(0) - 0x80]!);
  return { raw: legacy, encoding: "windows-1252", bom };
}

/** The one place where bytes become text. `encode` gives the same bytes back. */
export function decode(bytes: Uint8Array): Decoded {
  const decoded = decodeAny(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength));
  if (decoded.raw.includes("\0")) throw new UnreadableFile("it holds binary data, not text");
  return decoded;
}

/**
 * Where text that was read as Windows-1252 shows that it is something else: a letter in UTF-8 beside a stray byte,
 * or a run of odd letters, as another script's code page gives. -1 if nowhere.
 */
export function misreadAt(text: string): number {
  return text.search(/[a-z]Ã[\xa0-\xbf]|Ã[^\0-\x7f\xc0-\xff][a-z]|â€|[\x81\x8d\x8f\x90\x9d]|[^\0-\xa0«»“”„…–—•]{5}/);
}

function windows1252Byte(character: string): number {
  const high = WINDOWS_1252_HIGH.indexOf(character);
  if (high >= 0) return 0x80 + high;
  const code = character.charCodeAt(0);
  if (code > 0xff) throw new UnreadableFile(`Windows-1252 cannot hold "${character}"; save the file as UTF-8`);
  return code;
}

export function encode({ raw, encoding, bom }: Decoded): Uint8Array {
  const mark = bom ? "\uFEFF" : "";
  if (encoding === "utf-8") return Buffer.from(mark + raw);
  if (encoding === "windows-1252") return Buffer.concat([Buffer.from(mark), Uint8Array.from(raw, windows1252Byte)]);
  const units = Buffer.from(mark + raw, "utf16le");
  return encoding === "utf-16be" ? units.swap16() : units;
}
