/** Terms such as `spec.nodeName=a`, joined by commas. */
export function isFieldSelector(text: string): boolean {
  const terms = text.replace(/\\./g, "x").split(",");
  return terms.every((term) => term === "" || /^[^=]*==?[^=]*$/.test(term));
}

const KEY = String.raw`(?:[a-z\d][a-z\d.-]*/)?[A-Za-z\d][\w.-]*`;
const REQUIREMENT = new RegExp(
  String.raw`^(?:! ?${KEY}|${KEY}(?: ?(?:==?|!=) ?[\w.-]*| ?[<>] ?\d+| (?:not)?in ?\(\))?)$`,
);

/** Requirements such as `app=web`, `!canary` or `tier in (a, b)`, joined by commas. */
export function isLabelSelector(text: string): boolean {
  const flat = text.replace(/\s+/g, " ").replace(/\([\w., -]*\)/g, "()");
  return flat.trim() === "" || flat.split(",").every((requirement) => REQUIREMENT.test(requirement.trim()));
}
