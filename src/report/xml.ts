/** XML 1.0 cannot hold these, even as references. With the `u` flag, only a lone surrogate matches. */
const FORBIDDEN = /[\0-\x08\v\f\x0e-\x1f\ud800-\udfff\ufffe\uffff]/gu;

const NAMED: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** Safe as element content and in a quoted attribute, in XML and in HTML. */
export function escapeXml(text: string): string {
  return text.replace(FORBIDDEN, "\ufffd").replace(/[&<>"'\t\n\r]/g, (c) => NAMED[c] ?? `&#${c.charCodeAt(0)};`);
}
