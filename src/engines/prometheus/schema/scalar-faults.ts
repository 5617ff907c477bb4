import type { YamlScalar } from "../../../core/yaml/nodes.ts";
import { parseGoUrl } from "../values/address.ts";
import { isFieldSelector, isLabelSelector } from "../values/kubernetes-selectors.ts";
import { booleanOf, isLegacyLabelName, isSize, isUtf8, numberOf, stringOf } from "../values/scalars.ts";
import { words, type ScalarName } from "./types.ts";

/** Whether label names are held to letters, digits and underscores. */
export interface Naming {
  labels: boolean;
  externalLabels: boolean;
}

interface ScalarCheck {
  accepts(text: string, node: YamlScalar, legacy: Naming): boolean;
  /** Follows "is not". */
  wanted: string;
  advice: string;
}

const RESERVED_HEADERS = words(`authorization host content-encoding content-length content-type user-agent connection
  keep-alive proxy-authenticate proxy-authorization www-authenticate accept-encoding x-prometheus-remote-write-version
  x-prometheus-remote-read-version x-amz-date x-amz-security-token x-amz-content-sha256`);

const inRange = (low: number, high: number) => (_: string, node: YamlScalar) => {
  const number = numberOf(node);
  return number !== undefined && number >= low && number <= high;
};

const isGlob = (text: string) => !text.includes("*") || !text.includes("/", text.indexOf("*"));

const label = (kind: keyof Naming): ScalarCheck => ({
  accepts: (text, node, legacy) => (legacy[kind] ? isLegacyLabelName(text) : text !== "" && isUtf8(node)),
  wanted: "a label name",
  advice: "Use letters, digits and underscores, and no digit first.",
});

const header = (...more: string[]): ScalarCheck => ({
  accepts: (text) => ![...RESERVED_HEADERS, ...more].includes(text.toLowerCase()),
  wanted: "a header that may be set",
  advice: "Remove it, as Prometheus sets it. Credentials go under `authorization` or `basic_auth`.",
});

const NUMBER_ADVICE = "Write it in digits, with no quotes or unit.";
const SIZE_ADVICE = "Write a number and a unit with no space, such as `512KB` or `10MiB`.";
const URL_ADVICE = "Write it in full, such as `https://host:9090/path`.";

/** Durations and regular expressions have rules of their own, and the other scalars take any text. */
export const SCALAR_CHECKS: Partial<Record<ScalarName, ScalarCheck>> = {
  bool: {
    accepts: (_, node) => booleanOf(node) !== undefined,
    wanted: "a boolean",
    advice: "Write `true` or `false`, with no quotes.",
  },
  int: { accepts: inRange(-(2 ** 63), 2 ** 63), wanted: "a number", advice: NUMBER_ADVICE },
  uint: { accepts: inRange(0, 2 ** 64), wanted: "a number of 0 or more", advice: NUMBER_ADVICE },
  float: { accepts: inRange(-Infinity, Infinity), wanted: "a number", advice: NUMBER_ADVICE },
  percent: { accepts: inRange(0, 100), wanted: "a number from 0 to 100", advice: NUMBER_ADVICE },
  size: { accepts: isSize, wanted: "a size", advice: SIZE_ADVICE },
  quota: {
    accepts: (text) => isSize(text) && !text.startsWith("-"),
    wanted: "a size of 0 or more",
    advice: SIZE_ADVICE,
  },
  uuid: {
    accepts: (text) => text === "" || /^(?:urn:uuid:|\{)?[\da-f]{8}(?:-?[\da-f]{4}){3}-?[\da-f]{12}\}?$/i.test(text),
    wanted: "a UUID",
    advice: "Copy the ID from your provider's console.",
  },
  url: { accepts: (text) => parseGoUrl(text) !== undefined, wanted: "a URL", advice: URL_ADVICE },
  serverUrl: {
    accepts: (text) => text === "" || Boolean(parseGoUrl(text)?.scheme && parseGoUrl(text)?.host),
    wanted: "a URL with a scheme and a host",
    advice: URL_ADVICE,
  },
  httpUrl: {
    accepts: (text) => text === "" || (/^https?:/i.test(text) && Boolean(parseGoUrl(text)?.host)),
    wanted: "an http or https URL with a host",
    advice: URL_ADVICE,
  },
  glob: { accepts: isGlob, wanted: "a path with `*` in its last part only", advice: "List each folder on its own." },
  targetGlob: {
    accepts: (text) => isGlob(text) && /\.(?:json|ya?ml|JSON|YA?ML)$/.test(text),
    wanted: "a path that ends in `.json`, `.yml` or `.yaml`, with `*` in its last part only",
    advice: "Write it like `targets/*.json`.",
  },
  znode: { accepts: (text) => text.startsWith("/"), wanted: "an absolute path", advice: "Begin it with `/`." },
  name: { accepts: (text) => text.trim() !== "", wanted: "a name", advice: "Fill it in or remove it." },
  authType: {
    accepts: (text) => text.trim().toLowerCase() !== "basic",
    wanted: "a type that `authorization` may have",
    advice: "Use `basic_auth` in place of `authorization`.",
  },
  header: header(),
  scrapeHeader: header("x-prometheus-scrape-timeout-seconds"),
  label: label("labels"),
  externalLabel: label("externalLabels"),
  labelValue: { accepts: (_, node) => isUtf8(node), wanted: "UTF-8 text", advice: "Write the value as plain text." },
  fieldSelector: {
    accepts: isFieldSelector,
    wanted: "a field selector",
    advice: "Write it like `status.phase=Running`.",
  },
  labelSelector: {
    accepts: isLabelSelector,
    wanted: "a label selector",
    advice: "Write it like `app=web,tier in (a,b)`.",
  },
};

/** The check that the scalar fails, if any. */
export function failedCheck(name: ScalarName, node: YamlScalar, legacy: Naming): ScalarCheck | undefined {
  const check = SCALAR_CHECKS[name];
  return check?.accepts(stringOf(node), node, legacy) === false ? check : undefined;
}
