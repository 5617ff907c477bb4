import { count, quote } from "../../../core/words.ts";
import { entriesOf, entryAt, flatten, get, textOf, type Value } from "../config/values.ts";
import { checkPattern, CLAUSES, POLICY } from "./conditions.ts";
import { ENVIRONMENT, PAGES, RELEASE, SECRETS, TRIGGER } from "./delivery.ts";
import { duration } from "./durations.ts";
import { JOB_INPUTS } from "./header.ts";
import { each, keys, named } from "./mappings.ts";
import { COMMANDS, DEFAULTS, EXIT_CODES, JOB_VARIABLES } from "./settings.ts";
import { also, ANYTHING, between, BOOLEAN, either, filled, INTEGER, list, oneOf, oneOrMore, refuse } from "./shapes.ts";
import { SCALAR, STRING, STRINGS, text, type Shape, type Spot } from "./shapes.ts";

export const MAX_PARALLEL = 200;
const MAX_CROSS_PIPELINE_NEEDS = 5;

export function matrixSize(matrix: Value | undefined): number {
  const sizes = flatten(matrix).map((row) =>
    entriesOf(row).reduce((size, { value }) => size * flatten(value).length, 1),
  );
  return sizes.reduce((sum, size) => sum + size, 0);
}

const MATRIX = keys(
  {
    matrix: also(list(filled(named(oneOrMore(either(STRING, INTEGER))))), (matrix, spot) => {
      const size = matrixSize(matrix);
      if (size > MAX_PARALLEL)
        refuse(
          matrix,
          spot,
          `makes ${count(size, "job")}, and GitLab allows ${MAX_PARALLEL}`,
          "Split it over several jobs.",
        );
    }),
  },
  { required: ["matrix"] },
);

const NEED = either(
  filled(STRING),
  keys(
    { ...each("job project ref", STRING), pipeline: STRING, ...each("artifacts optional", BOOLEAN), parallel: MATRIX },
    {
      required: ["job|pipeline"],
      needs: { ref: "project" },
      exclusive: [
        ["optional", "pipeline"],
        ["optional", "project"],
      ],
    },
  ),
);

const NEEDS = also(
  either(list(NEED, { nested: true }), { ...NEED, name: "a list", kinds: ["mapping"] }),
  (needs, spot) => {
    if (flatten(needs).filter((need) => get(need, "pipeline") && get(need, "job")).length > MAX_CROSS_PIPELINE_NEEDS) {
      refuse(
        needs,
        spot,
        `names more than ${MAX_CROSS_PIPELINE_NEEDS} jobs of other pipelines`,
        "Gather their artifacts in fewer jobs.",
      );
    }
  },
);

/** `when: delayed` and `start_in` come together or not at all. */
function checkDelay(holder: Value, { faults, open }: Spot): void {
  const [when, startIn] = [get(holder, "when"), entryAt(holder, "start_in")];
  const isDelayed = textOf(when) === "delayed";
  if (isDelayed && !startIn && !open)
    faults.add(
      "missing-key",
      when!,
      "`when: delayed` needs `start_in` beside it.",
      "Add `start_in`, such as `start_in: 30 minutes`.",
    );
  if (startIn && !isDelayed && (when ? textOf(when) !== undefined : !open)) {
    faults.add(
      "missing-key",
      startIn.key,
      "`start_in` needs `when: delayed` beside it.",
      "Add `when: delayed`, or remove `start_in`.",
    );
  }
}

const START_IN = duration({ limit: "1 week" });

/** The `rules` of a job or of the workflow, which differ in a few keys. */
export function rules(own: Record<string, Shape>): Shape {
  const rule = keys({
    ...CLAUSES,
    start_in: START_IN,
    allow_failure: BOOLEAN,
    variables: named(SCALAR),
    needs: NEEDS,
    ...own,
  });
  return filled(list(also(filled(rule), checkDelay), { nested: true }));
}

const STEP = keys(
  {
    name: STRING,
    script: STRING,
    ...each("step func action", either(STRING, named(ANYTHING))),
    env: named(ANYTHING),
    inputs: named(ANYTHING),
  },
  {
    required: ["name", "script|step|func|action"],
    exclusive: [
      ["step", "script"],
      ["func", "script"],
      ["step", "func"],
    ],
  },
);

const COMMON = {
  extends: oneOrMore(STRING),
  stage: STRING,
  only: POLICY,
  except: POLICY,
  rules: rules({ when: oneOf("on_success on_failure always never manual delayed"), interruptible: BOOLEAN }),
  variables: JOB_VARIABLES,
  inherit: keys({
    default: either(BOOLEAN, list(oneOf(Object.keys(DEFAULTS).join(" ")))),
    variables: either(BOOLEAN, STRINGS),
  }),
  needs: NEEDS,
  resource_group: STRING,
  environment: ENVIRONMENT,
  interruptible: BOOLEAN,
};

const WITH_RULES = [
  ["only", "rules"],
  ["except", "rules"],
] as const;
const WHEN = oneOf("on_success on_failure always manual delayed");

const JOB_KEYS = {
  script: filled(COMMANDS),
  ...COMMON,
  ...DEFAULTS,
  run: list(STEP),
  when: text((value, spot) => {
    if (value.text === "never")
      refuse(
        value,
        spot,
        "can be `never` only in `rules`",
        "Write `rules: [{ when: never }]`, or hide the job with a leading dot.",
      );
    else WHEN.check!(value, spot);
  }),
  start_in: START_IN,
  allow_failure: either(BOOLEAN, keys({ exit_codes: EXIT_CODES })),
  dependencies: STRINGS,
  coverage: text((value, spot) => {
    if (!checkPattern(value, spot))
      refuse(
        value,
        spot,
        `must be a pattern between slashes, but is ${quote(value.text)}`,
        "Write it like `/Total: \\d+%/`.",
      );
  }),
  parallel: either(between(1, MAX_PARALLEL), MATRIX),
  inputs: JOB_INPUTS,
  release: RELEASE,
  pages: PAGES,
  publish: STRING,
  manual_confirmation: STRING,
  secrets: SECRETS,
  dast_configuration: keys(each("site_profile scanner_profile", STRING)),
  trigger: TRIGGER,
};

export const JOB_KEYWORDS = Object.keys(JOB_KEYS);

export const JOB = also(
  keys(JOB_KEYS, {
    exclusive: [
      ...WITH_RULES,
      ["start_in", "rules"],
      ["trigger", "script"],
      ["trigger", "run"],
      ["run", "script"],
      ["before_script", "run"],
      ["after_script", "run"],
    ],
    advise: (key) => (Object.hasOwn(CLAUSES, key) ? "It belongs in an item of `rules`." : undefined),
  }),
  (job, spot) => {
    if (!get(job, "rules") || !get(job, "start_in")) checkDelay(job, spot);
  },
);

export const TRIGGER_JOB = keys(
  {
    trigger: TRIGGER,
    ...COMMON,
    when: oneOf("on_success on_failure always manual"),
    allow_failure: BOOLEAN,
    parallel: MATRIX,
    manual_confirmation: STRING,
  },
  {
    exclusive: WITH_RULES,
    advise: (key) =>
      JOB_KEYWORDS.includes(key) ? "A trigger job runs nothing itself: set it in the downstream pipeline." : undefined,
  },
);
