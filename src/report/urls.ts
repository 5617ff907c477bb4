/** A path or a ref as part of an address. */
export function encodePath(path: string): string {
  const wellFormed = path.replace(/[\ud800-\udfff]/gu, "\ufffd");
  return wellFormed.split("/").map(encodeURIComponent).join("/");
}
