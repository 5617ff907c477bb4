import { MASK } from "../../../core/text/secrets.ts";

export interface Address {
  host: string;
  port?: number;
}

export type AddressResult = (Address & { fault?: undefined }) | { fault: string };

/** Reads `host`, `host:port` or `[v6]:port`. A fault completes the sentence "The target …". */
export function parseAddress(text: string): AddressResult {
  if (text.includes("/")) return { fault: "is a URL or has a path, and is not `host[:port]`" };
  if (text.includes("@")) return { fault: "has credentials before its host" };
  if (/[\s,]/.test(text)) return { fault: "has a space or a comma in it" };
  const match = /^(?:\[([\da-f:.]+(?:%[\w.-]+)?)\]|([^:[\]]*))(?::([^:]*))?$/i.exec(text);
  if (!match) {
    const isIpv6 = /^[\da-f:.]+$/i.test(text) && (text.includes("::") || text.split(":").length >= 8);
    return { fault: isIpv6 ? "is an IPv6 address without square brackets" : "is not `host[:port]`" };
  }
  const [, ipv6, name = "", port] = match;
  if (/[^\p{L}\p{M}\p{N}._-]/u.test(name)) return { fault: "has a character that no host name can hold" };
  const host = ipv6 ?? name;
  if (port === undefined) return { host };
  const isPort = /^\d+$/.test(port) && Number(port) >= 1 && Number(port) <= 65_535;
  return isPort ? { host, port: Number(port) } : { fault: "has a port that is not a number from 1 to 65535" };
}

export interface Url {
  scheme: string;
  host: string;
}

const BAD_ESCAPE = /%(?![\da-f]{2})/i;

/** `undefined` where Go's `url.Parse` fails, which accepts far more than a browser does. */
export function parseGoUrl(text: string): Url | undefined {
  const [beforeFragment = "", ...fragment] = text.split("#");
  const [main = ""] = beforeFragment.split("?");
  if (/[\0-\x1f\x7f]/.test(beforeFragment) || BAD_ESCAPE.test(fragment.join(""))) return undefined;
  const scheme = /^([a-z][a-z\d+.-]*):/i.exec(main)?.[1]?.toLowerCase() ?? "";
  const rest = scheme === "" ? main : main.slice(scheme.length + 1);
  if (!rest.startsWith("/") && scheme !== "") return { scheme, host: "" };
  if (BAD_ESCAPE.test(rest) || /^[^/]*:/.test(rest)) return undefined;
  const authority = /^\/\/([^/]*)/.exec(rest)?.[1] ?? "";
  const host = authority.slice(authority.lastIndexOf("@") + 1);
  const afterName = host.slice(host.lastIndexOf("]") + 1);
  const hasBadPort = afterName.includes(":") && !/^\d*$/.test(afterName.slice(afterName.lastIndexOf(":") + 1));
  if (hasBadPort || /[ \\^`{|}]/.test(authority) || (host.startsWith("[") && !host.includes("]"))) return undefined;
  return { scheme, host };
}

export const isLoopback = (address: string) =>
  /^(?:localhost|127(?:\.\d+){3}|0\.0\.0\.0|\[::1\])(?::\d+)?$/i.test(address);

/** Where `user:password@` stands in an address or a URL, the password's place in it. */
export function passwordIn(text: string): { start: number; end: number } | undefined {
  const match = /^(?:[a-z]+:\/\/)?[^\s/:@]*:([^\s/]+)@/di.exec(text.trimStart())?.indices?.[1];
  const shift = text.length - text.trimStart().length;
  return match && { start: match[0] + shift, end: match[1] + shift };
}

export function withoutCredentials(text: string): string {
  const password = passwordIn(text);
  return password ? text.slice(0, password.start) + MASK + text.slice(password.end) : text;
}
