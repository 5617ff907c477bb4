import type { Table } from "../../../core/generate/draft.ts";
import { defineGenerator, type Generator } from "../../../core/generate/generator.ts";
import { count, listOf } from "../../../core/words.ts";
import { textsOf } from "../cues.ts";
import { numberingOf, withIds } from "../ids.ts";
import { ticketOf, type Origin } from "../input.ts";
import { judgeFrom, resultsGate, tally, type Judge } from "../results/match.ts";
import { columnsOf, questionsOf, questionTables, summaryOf } from "../review.ts";
import { isExpected } from "../ticket/read.ts";
import { fileNameOf } from "../writing.ts";
import { boundaryCases } from "./boundaries.ts";
import { OPTIONS, type Settings } from "./options.ts";
import { planOf, type Plan } from "./plan.ts";
import { qualityCases } from "./quality.ts";
import { RENDERERS } from "./render.ts";
import { review } from "./review.ts";
import { primaryCase, seededCase, type Case, type Unnumbered } from "./rows.ts";
import { importTable, matrixOf } from "./tables.ts";
import { LAYERS } from "./wording.ts";

const STATES = { ready: "Execution ready", review: "Review cues" };
const DELIMITERS = { comma: ",", semicolon: ";", tab: "\t" };

/** What the primary case lacks. */
function lacking({ objective, steps, expected }: Plan): string[] {
  const fields = { "the objective": objective, "at least one action step": steps[0], "the expected result": expected };
  return Object.entries(fields).flatMap(([name, value]) => (value ? [] : name));
}

/** Criteria can stand in for the primary case, since each has an action and a result of its own. */
function missingFrom(plan: Plan): string[] {
  const hasCriterion = plan.seeds.some(isExpected);
  return [...(plan.feature ? [] : ["the feature"]), ...(hasCriterion ? [] : lacking(plan))];
}

function casesOf(plan: Plan, { boundaries, quality }: Settings, warnings: string[]): Unnumbered[] {
  const lacks = lacking(plan);
  if (lacks.length > 0 && (plan.objective || plan.expected))
    warnings.push(`There is no primary case beside those for the criteria. For one, add ${listOf(lacks)}.`);
  const cases = [
    ...(lacks.length === 0 ? [primaryCase(plan)] : []),
    ...plan.seeds.map((seed) => seededCase(seed, plan)),
  ];
  return [
    ...cases,
    ...(boundaries ? boundaryCases(plan, lacks.length === 0) : []),
    ...(quality ? qualityCases(cases[0]!, plan) : []),
  ];
}

/** A criterion is judged by the tests that name it or any case that covers it. */
function criteriaResults({ seeds }: Plan, cases: readonly Case[], judge: Judge): Table {
  const rows = seeds.flatMap(({ criterion, text }) => {
    const covering = cases.filter((each) => each.criterion === criterion).map(({ id }) => id);
    return criterion
      ? { id: criterion, title: text, cases: covering.join(", "), ...judge(criterion, ...covering) }
      : [];
  });
  const columns = columnsOf({ id: "ID", title: "Criterion", cases: "Cases", result: "Result", tests: "Tests" });
  return { title: "Criteria Results", columns, rows };
}

export function casesGenerator(origin: Origin = {}): Generator {
  return defineGenerator(OPTIONS, (values, { view, blockers }) => {
    const warnings: string[] = [];
    const plan = planOf(values, ticketOf(view, values["from-markdown"], origin), origin, { warnings, blockers });
    const numbering = numberingOf(values, { prefix: "TC", start: 1, digits: 3 }, { warnings, blockers });
    const missing = missingFrom(plan);
    const numbered = withIds(missing.length > 0 ? [] : casesOf(plan, values, warnings), numbering, warnings);
    const judge = judgeFrom(
      view,
      values.results,
      numbered.flatMap(({ id, criterion }) => (criterion ? [id, criterion] : id)),
    );
    // A test of a criterion does not show that each value around its limit was tried.
    const cases: Case[] = numbered.map((each) => ({
      ...each,
      ...judge?.(each.id, (!each.isProbe && each.criterion) || each.id),
    }));

    const questions = questionsOf(cases);
    const gates = [...blockers, ...review(plan, cases, missing, questions), ...(judge ? [resultsGate(cases)] : [])];
    const contents = `${count(cases.length, "case")} for ${plan.setting.feature} (${plan.priority}, ${LAYERS[plan.layer].name})`;
    const summary = summaryOf(STATES, { missing, blockers, gates, questions }, contents);
    const isGherkin = values.style === "gherkin";
    const ledger = matrixOf(plan, cases, judge !== undefined);
    const layout = values["csv-layout"];
    const { feature, reference, priority, objective, preconditions, steps, expected, postconditions } = plan;
    const types: Record<string, number> = {};
    for (const { type } of cases) types[type] = (types[type] ?? 0) + 1;
    return {
      title: `Test cases: ${feature || "Unnamed feature"}`,
      parameters: {
        ...values,
        feature,
        reference,
        priority,
        objective,
        preconditions,
        steps,
        expected,
        postconditions,
        "test-data": plan.data,
        "negative-cases": textsOf(plan.seeds.filter(({ isEdge }) => isEdge)),
        criteria: textsOf(plan.seeds.filter(({ isEdge }) => !isEdge)),
        "id-prefix": numbering.prefix,
        "start-number": numbering.start,
      },
      summary,
      text: missing.length > 0 ? `${isGherkin ? "#" : ">"} ${summary}\n` : RENDERERS[values.style](plan, cases),
      language: isGherkin ? "gherkin" : "markdown",
      fileName: fileNameOf(feature, "test-cases", isGherkin),
      companions: [],
      ledger,
      tables: [...(judge ? [criteriaResults(plan, cases, judge)] : []), ...questionTables(questions)],
      csv: {
        table: layout === "matrix" ? ledger : importTable(layout, plan, cases),
        delimiter: DELIMITERS[values["csv-delimiter"]],
      },
      reviewTitle: "Quality Review",
      gates,
      warnings,
      stats: { cases: cases.length, types, questions: questions.length, ...(judge && tally(cases)) },
    };
  });
}
