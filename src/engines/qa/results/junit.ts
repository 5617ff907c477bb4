import { UserError } from "../../../core/errors.ts";
import { quote } from "../../../core/words.ts";

export interface TestResult {
  name: string;
  /** Every text that may hold an id: the name, the class, the suites around it and the properties. */
  labels: string[];
  status: "passed" | "failed" | "skipped";
}

/** Parts in which `<` opens no tag, each with what ends it. */
const OPAQUE = [
  ["<![CDATA[", "]]>"],
  ["<!--", "-->"],
] as const;
const ENTITIES = new Map(Object.entries({ lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" }));

function attribute(attributes: string, name: string): string {
  const [, double, single] = new RegExp(`\\s${name}\\s?=\\s?(?:"([^"]*)"|'([^']*)')`).exec(attributes) ?? [];
  return (double ?? single ?? "").replace(
    /&(?:([a-z]{2,4})|#(x?[\da-f]{1,5}));/gi,
    (all, word?: string, code?: string) =>
      code ? String.fromCodePoint(Number(`0${code}`) || 32) : (ENTITIES.get(word!) ?? all),
  );
}

function* tagsOf(xml: string) {
  const tag = /<(\/?)([\w:.-]+)(?![\w:.-])((?:[^<>"']|"[^<"]*"|'[^<']*')*)>/y;
  for (let at = xml.indexOf("<"); at >= 0; at = xml.indexOf("<", at + 1)) {
    const opaque = OPAQUE.find(([opening]) => xml.startsWith(opening, at));
    if (opaque && (at = xml.indexOf(opaque[1], at)) < 0) return;
    tag.lastIndex = at;
    const [, slash, name, attributes = ""] = tag.exec(xml) ?? [];
    if (name) yield { name, attributes, opens: slash === "", closes: slash !== "" || attributes.endsWith("/") };
  }
}

/** A report that is cut short is refused, since the test that failed may be in the part that is lost. */
export function readJunit(xml: string, file: string): TestResult[] {
  const tests: TestResult[] = [];
  const suites: string[] = [];
  let test: TestResult | undefined;
  let isReport = false;
  for (const { name, attributes, opens, closes } of tagsOf(xml)) {
    if (name === "testsuite" || name === "testsuites") {
      isReport = true;
      if (opens) suites.push(attribute(attributes, "name"));
      if (closes) suites.pop();
    } else if (name === "testcase") {
      if (opens) {
        const title = attribute(attributes, "name");
        test = {
          name: title,
          labels: [title, attribute(attributes, "classname"), ...suites.slice(-5)],
          status: "passed",
        };
        tests.push(test);
      }
      if (closes) test = undefined;
    } else if (test && opens) {
      if (name === "failure" || name === "error") test.status = "failed";
      else if (name === "skipped" && test.status === "passed") test.status = "skipped";
      else if (name === "property") test.labels.push(attribute(attributes, "value"));
    }
  }
  if (!isReport)
    throw new UserError(`${quote(file)} is no JUnit report: it has no \`testsuite\`. Have your tests write JUnit XML.`);
  if (suites.length > 0)
    throw new UserError(`${quote(file)} is cut short: a \`testsuite\` never closes. Run the tests again.`);
  return tests;
}
