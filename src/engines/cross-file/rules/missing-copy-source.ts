import { posix } from "node:path";
import { nearest } from "../../../core/nearest.ts";
import { quote } from "../../../core/words.ts";
import { ignoreLines } from "../../dockerfile/model/build-context.ts";
import type { Expanded } from "../../dockerfile/model/types.ts";
import { copying, STACK } from "../examples.ts";
import type { ImageInContext } from "../model/contexts.ts";
import { mayExclude } from "../model/files.ts";
import type { Repository } from "../model/repository.ts";
import type { CrossFileRule } from "../rule.ts";

function adviceFor(
  source: string,
  path: string,
  { context, dockerfile }: ImageInContext,
  { files }: Repository,
): string {
  const elsewhere = [posix.dirname(dockerfile.file.path), ".", context.text].map((folder) =>
    posix.join(folder, source),
  );
  const found = elsewhere.find((each) => !each.startsWith("..") && files.exists(each));
  if (found)
    return `Sources are relative to the context, not to the Dockerfile, and cannot leave it. The file is at ${quote(found)}.`;
  const alike = nearest(posix.basename(path), files.neighbours(path));
  return alike
    ? `Did you mean ${quote(posix.join(posix.dirname(source), alike))}?`
    : "Commit it, or make it before the build.";
}

export const missingCopySource: CrossFileRule = {
  name: "cross-file/missing-copy-source",
  severity: "error",
  summary: "COPY or ADD names a path that is not in the build's context, and that no earlier step could have made.",
  reason: "The build fails. It is a warning for a Compose file, where a person may make the path first.",
  examples: { path: "api/Dockerfile", files: STACK, bad: copying("sever.js"), good: copying("server.js") },
  check(repository, report) {
    const { files, view } = repository;
    const seen = new Set<Expanded>();
    const images = repository.imagesInContext();
    for (const image of images) {
      const { build, dockerfile, context, ignoreFile } = image;
      for (const { word, path } of image.sources) {
        if (seen.has(word) || !files.isMissing(path) || build.earlier.mayMake(path)) continue;
        // That is the fault to mend first, and another rule's.
        if (ignoreFile && mayExclude(ignoreLines(view, ignoreFile), word.value)) continue;
        const { isByHand } = build;
        const isMadeInJob = () =>
          images.some(
            (other) =>
              other.dockerfile === dockerfile &&
              other.context.text === context.text &&
              other.build.earlier.mayMake(path),
          );
        if (isByHand && (isMadeInJob() || files.mayBeMadeByHand(path, posix.dirname(build.file.path)))) continue;
        seen.add(word);
        report({
          file: dockerfile.file,
          at: word.at,
          severity: build.isCertain && !isByHand ? "error" : "warning",
          message: `${quote(word.value)} is not in ${quote(context.text)}, the context that ${quote(build.file.path)} builds this file with.`,
          suggestion: adviceFor(word.value, path, image, repository),
          related: [{ file: context.file, at: context.at, message: "The context is given here." }],
        });
      }
    }
  },
};
