import type { Known, SomeText, Truth } from "./evaluate.ts";

/** One way in which a pipeline can start. */
export interface Situation {
  /** Completes "the pipeline for …". */
  name: string;
  source: string;
  ref: "branch" | "tag" | "merge request";
  /** The name of the branch or the tag. */
  refName: string | SomeText;
  /** Further predefined variables. */
  variables?: Readonly<Record<string, Known>>;
  /** What `changes` finds. */
  changed?: Truth;
}

const SOME: SomeText = { some: "ref" };
const UNPROTECTED = { CI_DEFAULT_BRANCH: "main", CI_COMMIT_REF_PROTECTED: "false" };
const FEATURE = "some-work";

export const pushTo = (branch: string): Situation => ({
  name: `a push to \`${branch}\``,
  source: "push",
  ref: "branch",
  refName: branch,
});

export const DEFAULT_BRANCH: Situation = {
  name: "a push to the default branch",
  source: "push",
  ref: "branch",
  refName: SOME,
  variables: { CI_DEFAULT_BRANCH: SOME, CI_COMMIT_REF_PROTECTED: "true", CI_OPEN_MERGE_REQUESTS: null },
};
export const FEATURE_BRANCH: Situation = {
  ...pushTo(FEATURE),
  name: "a push to a feature branch",
  variables: { ...UNPROTECTED, CI_OPEN_MERGE_REQUESTS: null },
};
export const BRANCH_UNDER_REVIEW: Situation = {
  ...FEATURE_BRANCH,
  variables: { ...UNPROTECTED, CI_OPEN_MERGE_REQUESTS: { some: "list" } },
};
export const MERGE_REQUEST: Situation = {
  ...BRANCH_UNDER_REVIEW,
  name: "a merge request",
  source: "merge_request_event",
  ref: "merge request",
};
export const TAG: Situation = { name: "a tag", source: "push", ref: "tag", refName: SOME };
export const SCHEDULE: Situation = { ...DEFAULT_BRANCH, name: "a schedule", source: "schedule" };

const SOURCES =
  "push web api trigger schedule pipeline parent_pipeline chat webide external external_pull_request_event " +
  "ondemand_dast_scan ondemand_dast_validation security_orchestration_policy container_registry_push duo_workflow " +
  "pipeline_execution_policy_schedule dependency_management_security_update";

/** Between them, these cover every pipeline that GitLab can start. */
export const EVERY_SITUATION: readonly Situation[] = [
  ...SOURCES.split(" ").flatMap((source) => (["branch", "tag"] as const).map((ref) => ({ source, ref }))),
  ...["merge_request_event", "parent_pipeline"].map((source) => ({ source, ref: "merge request" as const })),
].map((start) => ({ ...start, name: start.source, refName: SOME }));

/** Any variable but these predefined ones may be set in the project's settings, so it is unknown. */
export function variableIn({ source, ref, refName, variables }: Situation, name: string): Known {
  if (variables && Object.hasOwn(variables, name)) return variables[name];
  if (name === "CI_PIPELINE_SOURCE") return source;
  if (name === "CI_COMMIT_REF_NAME") return refName;
  if (name === "CI_COMMIT_REF_SLUG") return refName === FEATURE ? refName : undefined;
  if (name === "CI_COMMIT_BRANCH") return ref === "branch" ? refName : null;
  if (name === "CI_COMMIT_TAG") return ref === "tag" ? refName : null;
  if (!name.startsWith("CI_MERGE_REQUEST_")) return undefined;
  // A parent pipeline may pass these on.
  if (ref !== "merge request") return source.endsWith("pipeline") ? undefined : null;
  return name === "CI_MERGE_REQUEST_IID" || name === "CI_MERGE_REQUEST_ID" ? { some: name } : undefined;
}
