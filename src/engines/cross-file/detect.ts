import { hasComposeName } from "../../core/compose/names.ts";
import type { Detector } from "../../core/lint/linter.ts";
import { isPipelinePath } from "../gitlab-ci/detect.ts";

export const isWorkflowPath = (path: string) => /(?:^|\/)\.github\/workflows\/[^/]+\.ya?ml$/.test(path);

const VERSION_FILE = /(?:^|\/)(?:\.nvmrc|\.node-version|\.python-version|\.tool-versions|go\.mod)$/;

/** Whether a file's name says that it may tie other files together. */
export const linksFiles = (path: string) =>
  hasComposeName(path) || isPipelinePath(path) || isWorkflowPath(path) || VERSION_FILE.test(path);

export const composeDetector: Detector = {
  byPath: (path) => (hasComposeName(path) && !isWorkflowPath(path) ? "maybe" : undefined),
  // GitLab's `services` is a list.
  byContent: ({ text }) => /^["']?services["']?:(?:\s|#.*\n)*(?:\{|["']?\w[\w.-]*["']?:(?:\s|$))/m.test(text),
};

/** Only a workflow that builds an image or chooses a runtime has anything to compare. */
export const workflowDetector: Detector = {
  byPath: (path) => (isWorkflowPath(path) ? "maybe" : undefined),
  byContent: ({ text }) =>
    /build-push-action|actions\/setup-(?:node|python|go)@|\b(?:docker|podman|nerdctl|buildah) .{0,80}\b(?:build|bud)|\b(?:node|python|golang):\d/.test(
      text,
    ),
};
