import type { Cell, Table } from "../../../core/generate/draft.ts";
import { clip } from "../../../core/words.ts";
import { columnsOf } from "../review.ts";
import { notesOf } from "../writing.ts";
import type { Settings } from "./options.ts";
import type { Plan } from "./plan.ts";
import { preconditionsOf, referencesOf } from "./render.ts";
import type { Case } from "./rows.ts";

export function matrixOf(plan: Plan, cases: readonly Case[], isJudged: boolean): Table {
  const columns = columnsOf({
    id: "ID",
    type: "Type",
    priority: "Priority",
    objective: "Objective",
    steps: "Steps",
    expected: "Expected result",
    references: "References",
    source: "Source",
    ...(isJudged && { result: "Result", tests: "Tests" }),
  });
  const rows = cases.map((each) => ({
    id: each.id,
    type: each.type,
    priority: plan.priority,
    objective: each.objective,
    steps: each.steps.length,
    expected: each.expected,
    references: referencesOf(each, plan),
    source: each.source,
    preconditions: preconditionsOf(each, plan).join("\n"),
    actions: each.steps.join("\n"),
    result: each.result,
    tests: each.tests,
  }));
  return { title: "Case Matrix", columns, rows };
}

/** What an importer's row can say of a case and one of its steps. */
interface Cells {
  each: Case;
  plan: Plan;
  priority: string;
  step: string;
  /** Blanks a value on all but the case's first row. */
  once: (value: string) => string;
  expected: string;
}

interface Layout {
  /** The importer's names for P0 to P3. */
  priorities: readonly string[];
  row(cells: Cells): Record<string, Cell>;
}

/** Jira and TestRail take 255 and 250 characters in a title. */
const titleOf = ({ id, objective }: Case) => clip(`${id} ${objective}`, 250);
const label = ({ type }: Case) => type.toLowerCase().replace(" ", "-");
const TESTRAIL_TYPES: Partial<Record<Case["type"], string>> = {
  Security: "Security",
  Accessibility: "Accessibility",
  Exploratory: "Other",
};

const LAYOUTS: Record<Exclude<Settings["csv-layout"], "matrix">, Layout> = {
  testrail: {
    priorities: ["Critical", "High", "Medium", "Low"],
    row: ({ each, plan, priority, step, once, expected }) => ({
      Title: once(titleOf(each)),
      Section: once(plan.feature),
      Type: once(TESTRAIL_TYPES[each.type] ?? (plan.layer === "regression" ? "Regression" : "Functional")),
      Priority: once(priority),
      Preconditions: once([...preconditionsOf(each, plan), ...plan.data.map((row) => `Test data: ${row}`)].join("\n")),
      References: once(referencesOf(each, plan)),
      "Steps (Step)": step,
      "Steps (Expected Result)": expected,
    }),
  },
  xray: {
    priorities: ["Highest", "High", "Medium", "Low"],
    row: ({ each, plan, priority, step, once, expected }) => ({
      "Issue Id": each.id,
      "Test type": "Manual",
      "Test Summary": once(titleOf(each)),
      "Test Priority": once(priority),
      Action: step,
      Data: once(plan.data.join("\n")),
      Result: expected,
      Description: once(
        notesOf({ References: referencesOf(each, plan), Preconditions: preconditionsOf(each, plan).join("; ") }).join(
          "\n",
        ),
      ),
      Labels: once(label(each)),
    }),
  },
  zephyr: {
    priorities: ["High", "High", "Normal", "Low"],
    row: ({ each, plan, priority, step, once, expected }) => ({
      Name: once(titleOf(each)),
      Objective: once(each.objective),
      Precondition: once(preconditionsOf(each, plan).join("\n")),
      Folder: once(plan.feature.replaceAll("/", "-")),
      Status: once("Draft"),
      Priority: once(priority),
      Labels: once([label(each), each.criterion].filter(Boolean).join(",")),
      // Only the key of a Jira issue can be covered.
      "Coverage (Issues)": once(plan.reference.match(/\b[A-Z][A-Z\d]{1,19}-\d+\b/g)?.join(",") ?? ""),
      "Test Script (Step-by-Step) - Step": step,
      "Test Script (Step-by-Step) - Test Data": once(plan.data.join("\n")),
      "Test Script (Step-by-Step) - Expected Result": expected,
    }),
  },
};

/** One row a step, with the expected result on a case's last. */
export function importTable(name: keyof typeof LAYOUTS, plan: Plan, cases: readonly Case[]): Table {
  const layout = LAYOUTS[name];
  const priority = layout.priorities[["P0", "P1", "P2", "P3"].indexOf(plan.priority)] ?? plan.priority;
  const rows = cases.flatMap((each) =>
    each.steps.map((step, at) => {
      const expected = at === each.steps.length - 1 ? each.expected : "";
      return layout.row({ each, plan, priority, step, expected, once: (value) => (at === 0 ? value : "") });
    }),
  );
  return { title: name, columns: Object.keys(rows[0] ?? {}).map((key) => ({ key, title: key })), rows };
}
