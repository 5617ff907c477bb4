import type { Detector } from "../../core/lint/linter.ts";

/** The name that GitLab looks for, so the file is a whole pipeline unless another includes it. */
export const isPipelinePath = (path: string) => /(?:^|\/)\.gitlab-ci\.ya?ml$/i.test(path);

export const isComponentPath = (path: string) => /(?:^|\/)templates\/[^/]+(?:\/template)?\.yml$/.test(path);

/** A name that says GitLab CI, such as `build.gitlab-ci.yml` or `.gitlab/ci/build.yml`. */
export const hasGitlabName = (path: string) => /gitlab[-_./]ci(?![a-z])/i.test(path);

export const hasSpecHeader = (text: string) =>
  /^spec:/m.test(text) && /^---/m.test(text) && /^ +(?:inputs|component):/m.test(text) && !/^apiVersion:/m.test(text);

/** GitHub's folder, and the one where gitlab-ci-local keeps its working copies. */
const NOT_OURS = /(?:^|\/)\.(?:github|gitlab-ci-local)\//;
const JOB_KEYWORD = /^ {1,8}(?:(?:before_|after_)?script|extends|trigger|stage|rules):/m;
const GLOBAL_KEYWORD = /^(?:stages|include|workflow|variables|default|\.[\w-]+):/m;

export const gitlabCiDetector: Detector = {
  byPath(path) {
    if (!/\.ya?ml$/i.test(path) || NOT_OURS.test(path)) return undefined;
    return isPipelinePath(path) ? "yes" : "maybe";
  },

  byContent({ path, text }) {
    if (hasSpecHeader(text)) return true;
    // Kubernetes, Prometheus, Compose, Azure Pipelines and Travis share some of the keywords.
    if (/^(?:apiVersion|groups|scrape_configs|steps|jobs|language):/m.test(text)) return hasGitlabName(path);
    if (/^services:\n\s*[\w.-]+:/m.test(text)) return false;
    return JOB_KEYWORD.test(text) || GLOBAL_KEYWORD.test(text);
  },
};
