import { posix } from "node:path";
import { nearest } from "../../../core/nearest.ts";
import { isInside } from "../../../core/repo-view.ts";
import { quote } from "../../../core/words.ts";
import { dockerfileDetector } from "../../dockerfile/detect.ts";
import { DOCKERFILE, jobRunning } from "../examples.ts";
import type { Repository } from "../model/repository.ts";
import type { Build, Written } from "../model/types.ts";
import type { CrossFileRule } from "../rule.ts";

function isLacking({ text: path }: Written, build: Build, repository: Repository): boolean {
  const { files } = repository;
  if (!files.isMissing(path) || build.earlier.mayMakeDockerfile(path)) return false;
  if (path === build.context?.text && build.earlier.outputs && files.looksBuilt(path)) return false;
  return !build.isByHand || !files.mayBeMadeByHand(path, posix.dirname(build.file.path));
}

/** The path that was most likely meant: a like name beside it, or the one Dockerfile nearby. */
function guessFor(path: string, isContext: boolean, { files, view }: Repository): string | undefined {
  const alike = nearest(posix.basename(path), files.neighbours(path));
  if (alike) return posix.join(posix.dirname(path), alike);
  const dockerfiles = isContext ? [] : view.paths().filter((each) => dockerfileDetector.byPath(each) === "yes");
  const near = dockerfiles.filter((each) => isInside(posix.dirname(path), each));
  return near.length === 1 ? near[0] : dockerfiles.length === 1 ? dockerfiles[0] : undefined;
}

export const missingBuildPath: CrossFileRule = {
  name: "cross-file/missing-build-path",
  severity: "error",
  summary: "A pipeline or a Compose file builds a Dockerfile or a context that does not exist.",
  reason:
    "The build fails at once. It is a warning where a person, a variable or a step that we cannot see comes first.",
  examples: {
    path: ".gitlab-ci.yml",
    files: { "api/Dockerfile": DOCKERFILE, "api/server.js": "" },
    bad: jobRunning("docker build -t shop ./app"),
    good: jobRunning("docker build -t shop ./api"),
  },
  check(repository, report) {
    // A repository of nothing but YAML and documents keeps templates, which run on other projects' files.
    const keepsTemplates = () =>
      repository.view.paths().every((path) => /\.(?:ya?ml|md)$|(?:^|\/)(?:LICENSE|\.git\w+)$/.test(path));
    for (const build of repository.builds()) {
      const { context, dockerfile, scope } = build;
      const isContext = context !== undefined && !repository.files.exists(context.text);
      const lacking = isContext ? context : dockerfile;
      if (!lacking || !isLacking(lacking, build, repository)) continue;
      const { isByHand } = build;
      if (!isByHand && lacking.text === "Dockerfile" && keepsTemplates()) continue;
      const guess = guessFor(lacking.text, isContext, repository);
      report({
        file: lacking.file,
        at: lacking.at,
        scope,
        identity: lacking.text,
        severity: build.isCertain && !isByHand && !keepsTemplates() ? "error" : "warning",
        message: `The ${isContext ? "build context" : "Dockerfile"} ${quote(lacking.text)} does not exist.`,
        suggestion: guess ? `Did you mean ${quote(guess)}?` : "Correct the path, or commit what it names.",
      });
    }
  },
};
