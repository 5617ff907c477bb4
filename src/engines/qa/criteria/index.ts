import type { Table } from "../../../core/generate/draft.ts";
import { defineGenerator, type Generator } from "../../../core/generate/generator.ts";
import { count } from "../../../core/words.ts";
import { rowCuesOf, textsOf } from "../cues.ts";
import { numberingOf, withIds } from "../ids.ts";
import { criteriaFrom, ticketOf, type Origin } from "../input.ts";
import { judgeFrom, resultsGate, tally } from "../results/match.ts";
import { questionsOf, questionTables, summaryOf } from "../review.ts";
import { settingOf } from "../scenario.ts";
import { storyOf } from "../story.ts";
import { isExpected } from "../ticket/read.ts";
import { fileNameOf } from "../writing.ts";
import { OPTIONS } from "./options.ts";
import { RENDERERS } from "./render.ts";
import { review } from "./review.ts";
import { qualityRows, rowsFor, type Row } from "./rows.ts";

const STATES = { ready: "Ready for grooming", review: "Review needed" };
const PHASES = ["given", "when", "then"];

function ledgerOf(rows: readonly Row[], isJudged: boolean): Table {
  const columns = ["ID", "Type", "Title", "Given", "When", "Then", "Source", ...(isJudged ? ["Result", "Tests"] : [])];
  return {
    title: "Scenario Ledger",
    columns: columns.map((title) => ({ key: title.toLowerCase(), title })),
    rows: rows.map(({ id, type, text, steps, isWritten, source, isTicked, result, tests }) => {
      const phases = [steps.context, steps.trigger, steps.result].map((texts, at) => [
        PHASES[at],
        texts.join(", and "),
      ]);
      return {
        id,
        type,
        title: text,
        ...Object.fromEntries(phases),
        source,
        wording: isWritten ? "written" : "derived",
        ticked: isTicked || undefined,
        result,
        tests,
      };
    }),
  };
}

export function criteriaGenerator(origin: Origin = {}): Generator {
  return defineGenerator(OPTIONS, (values, { view, blockers }) => {
    const warnings: string[] = [];
    const ticket = ticketOf(view, values["from-markdown"], origin);
    const story = storyOf(values, ticket);
    const setting = settingOf(story.feature, story.actor, story.outcome, ticket.story?.want);
    const given = [rowCuesOf("behaviors", values.behaviors), rowCuesOf("edge-cases", values["edge-cases"])] as const;
    const criteria = criteriaFrom(...given, ticket, warnings);
    const numbering = numberingOf(values, { prefix: "AC", start: 1, digits: 2 }, { warnings, blockers });
    const extra = values.quality && criteria.length > 0 ? qualityRows(setting, values.layer) : [];
    const numbered = withIds([...rowsFor(criteria, setting, values.layer), ...extra], numbering, warnings);
    const judge = judgeFrom(
      view,
      values.results,
      numbered.map(({ id }) => id),
    );
    const rows: Row[] = numbered.map((row) => ({ ...row, ...judge?.(row.id) }));

    const ofType = (type: Row["type"]) => rows.filter((row) => row.type === type);
    const [positive, negative] = [ofType("Positive"), ofType("Negative")];
    const required = {
      "the feature": story.feature,
      "the actor": story.actor,
      "at least one expected behavior": criteria.some(isExpected),
    };
    const missing = Object.entries(required).flatMap(([name, value]) => (value ? [] : name));
    const questions = questionsOf(rows);
    const gates = [...blockers, ...review(story, rows, questions), ...(judge ? [resultsGate(rows)] : [])];
    const kinds = `${positive.length} positive, ${negative.length} negative${extra.length > 0 ? `, ${extra.length} quality` : ""}`;
    const summary = summaryOf(
      STATES,
      { missing, blockers, gates, questions },
      `${count(rows.length, "criterion", "criteria")} (${kinds})`,
    );
    const isGherkin = values.style === "gherkin";
    const pack = { story: { ...story, feature: story.feature || "Unnamed feature" }, layer: values.layer, rows };
    // Whoever sees only the text must learn that it is not whole.
    const caution = missing.length > 0 ? `${isGherkin ? "#" : ">"} ${summary}\n` : "";
    return {
      title: `Acceptance criteria: ${pack.story.feature}`,
      parameters: {
        ...values,
        ...story,
        behaviors: textsOf(positive),
        "edge-cases": textsOf(negative),
        "id-prefix": numbering.prefix,
        "start-number": numbering.start,
      },
      summary,
      text: [caution, rows.length > 0 && RENDERERS[values.style](pack)].filter(Boolean).join("\n"),
      language: isGherkin ? "gherkin" : "markdown",
      fileName: fileNameOf(story.feature, "acceptance-criteria", isGherkin),
      companions: [],
      ledger: ledgerOf(rows, judge !== undefined),
      tables: questionTables(questions),
      reviewTitle: "Review Checklist",
      gates,
      warnings,
      stats: {
        criteria: rows.length,
        positive: positive.length,
        negative: negative.length,
        quality: extra.length,
        questions: questions.length,
        ...(judge && tally(rows)),
      },
    };
  });
}
