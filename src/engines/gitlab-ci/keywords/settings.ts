import { quote } from "../../../core/words.ts";
import { flatten, get, isScalar, stringsOf } from "../config/values.ts";
import { duration } from "./durations.ts";
import { each, keys, named } from "./mappings.ts";
import { also, ANYTHING, between, BOOLEAN, either, filled, INTEGER, list, oneOf, oneOrMore, refuse } from "./shapes.ts";
import { SCALAR, STRING, STRINGS, text, type Shape } from "./shapes.ts";

export const COMMANDS = either(STRING, list(STRING, { nested: true }));
const OUTCOME = oneOf("on_success on_failure always");

function variables(more: Record<string, Shape>): Shape {
  const inFull = also(keys({ value: SCALAR, expand: BOOLEAN, ...more }), (variable, spot) => {
    const [value, options] = [get(variable, "value"), flatten(get(variable, "options"))];
    if (options.length === 0 || stringsOf(get(variable, "options")).length < options.length) return;
    if (value ? !isScalar(value) || value.vague : spot.open) return;
    if (!options.some((option) => value?.kind === "string" && isScalar(option) && option.text === value.text)) {
      refuse(
        value ?? variable,
        spot,
        "has a `value` that is not among its `options`",
        "Make the two agree, with both in quotes.",
      );
    }
  });
  return named(either(SCALAR, inFull, { name: SCALAR.name, kinds: ["null"] }));
}

export const JOB_VARIABLES = variables({});
export const GLOBAL_VARIABLES = variables({ description: either(STRING, INTEGER), options: STRINGS });

const IMAGE_KEYS = {
  name: filled(STRING),
  entrypoint: STRINGS,
  docker: keys({ platform: STRING, user: STRING }),
  kubernetes: keys({ user: either(STRING, INTEGER) }),
  pull_policy: oneOrMore(oneOf("always never if-not-present")),
};
const SERVICE = either(
  filled(STRING),
  keys({ ...IMAGE_KEYS, command: COMMANDS, alias: STRING, variables: JOB_VARIABLES }, { required: ["name"] }),
);

const CACHE_KEY = text((value, spot) => {
  if (/\/|%2f|^(?:\.|%2e){1,2}$/i.test(value.text))
    refuse(value, spot, `cannot be ${quote(value.text)}`, "A cache key has no `/`, and is more than dots.");
});
const KEY_FILES = filled(list(STRING, { max: 2 }));
const POLICIES = oneOf("pull push pull-push");
const CACHE = keys({
  key: either(
    CACHE_KEY,
    keys(
      { files: KEY_FILES, files_commits: KEY_FILES, prefix: CACHE_KEY },
      { required: ["files|files_commits"], exclusive: [["files_commits", "files"]] },
    ),
  ),
  paths: STRINGS,
  // GitLab only looks for one of these words, or a variable, somewhere in the text.
  policy: text((value, spot) => (/pull|push|\$|^$/.test(value.text) ? undefined : POLICIES.check!(value, spot))),
  when: OUTCOME,
  fallback_keys: list(STRING, { max: 5 }),
  ...each("untracked unprotect", BOOLEAN),
});

const REPORTS = keys({
  ...each(
    "accessibility annotations api_fuzzing browser_performance cluster_image_scanning codequality container_scanning " +
      "coverage_fuzzing cyclonedx dast dependency_scanning dotenv junit license_management license_scanning " +
      "load_performance lsif metrics performance repository_xray requirements requirements_v2 sarif sast " +
      "secret_detection terraform",
    oneOrMore(STRING),
  ),
  coverage_report: keys(
    { coverage_format: oneOf("cobertura jacoco"), path: STRING },
    { required: ["coverage_format", "path"] },
  ),
});

const ARTIFACTS = also(
  keys(
    {
      name: STRING,
      ...each("paths exclude", STRINGS),
      ...each("untracked public", BOOLEAN),
      reports: REPORTS,
      when: OUTCOME,
      access: oneOf("all developer maintainer none"),
      expire_in: duration({ alsoValid: /^never$/i }),
      expose_as: text((value, spot) => {
        if (!/^\w[\w -]{0,99}$/.test(value.text))
          refuse(value, spot, `cannot be ${quote(value.text)}`, "Use up to 100 letters, digits, spaces, `-` and `_`.");
      }),
    },
    { exclusive: [["public", "access"]], needs: { expose_as: "paths" } },
  ),
  (artifacts, spot) => {
    const wildcard =
      get(artifacts, "expose_as") && stringsOf(get(artifacts, "paths")).find((path) => path.text.includes("*"));
    if (wildcard) refuse(wildcard, spot, "with `expose_as` cannot have `*` in a path", "Name the file or its folder.");
  },
);

/** Those that GitLab documents come first; it accepts every reason for which a job can fail. */
const FAILURES =
  "always script_failure runner_system_failure stuck_or_timeout_failure unknown_failure api_failure runner_unsupported " +
  "stale_schedule job_execution_timeout archived_failure unmet_prerequisites scheduler_failure data_integrity_failure " +
  "stuck_pending_with_matching_runners stuck_pending_no_matching_runners no_updates_running no_updates_canceling " +
  "runner_configuration_error runner_external_dependency_failure runner_interrupted server_timeout_running " +
  "server_timeout_canceling missing_dependency_failure forward_deployment_failure user_blocked project_deleted " +
  "ci_quota_exceeded pipeline_loop_detected no_matching_runner trace_size_exceeded builds_disabled " +
  "environment_creation_failure deployment_rejected failed_outdated_deployment_job job_execution_server_timeout " +
  "protected_environment_failure insufficient_bridge_permissions downstream_bridge_project_not_found " +
  "invalid_bridge_trigger upstream_bridge_project_not_found insufficient_upstream_permissions " +
  "bridge_pipeline_is_child_pipeline downstream_pipeline_creation_failed secrets_provider_not_found " +
  "reached_max_descendant_pipelines_depth ip_restriction_failure reached_max_pipeline_hierarchy_size " +
  "reached_downstream_pipeline_trigger_rate_limit duo_workflow_not_allowed job_router_failure job_token_expired";

const RETRIES = between(0, 2);

export const EXIT_CODES = oneOrMore(INTEGER);

/** The keywords that `default` can set for every job. */
export const DEFAULTS = {
  image: either(filled(STRING), keys(IMAGE_KEYS, { required: ["name"] })),
  services: list(either(SERVICE, { name: STRING.name, kinds: ["null"] }), { nested: true }),
  before_script: COMMANDS,
  after_script: COMMANDS,
  cache: either(
    CACHE,
    also(list(CACHE, { nested: true }), (value, spot) => list(ANYTHING, { max: 4 }).check!(value, spot)),
  ),
  hooks: keys({ pre_get_sources_script: COMMANDS }),
  artifacts: ARTIFACTS,
  interruptible: BOOLEAN,
  timeout: duration({ limit: "1 month" }),
  retry: either(
    RETRIES,
    // GitLab checks `max` as a number in any spelling, so it may be in quotes.
    keys({
      max: either(RETRIES, { ...oneOf("0 1 2"), name: RETRIES.name }),
      when: oneOrMore(oneOf(FAILURES, 4)),
      exit_codes: EXIT_CODES,
    }),
  ),
  tags: list(STRING, { max: 49 }),
  id_tokens: named(keys({ aud: oneOrMore(STRING) }, { required: ["aud"] })),
  identity: oneOf("google_cloud"),
} satisfies Record<string, Shape>;
