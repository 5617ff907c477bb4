import { posix } from "node:path";
import { quote } from "../../../../core/words.ts";
import { ignoreFileFor, possibleContexts, readIgnoreFile } from "../../model/build-context.ts";
import { copiesOf, isRemote } from "../../model/copies.ts";
import type { DockerfileRule } from "../../rule.ts";

const MAX_SOURCES = 500;

export const copyIgnoredFile: DockerfileRule = {
  name: "dockerfile/copy-ignored-file",
  aliases: ["CopyIgnoredFile"],
  severity: "warning",
  summary: "COPY or ADD names a file that `.dockerignore` leaves out.",
  reason: "The file is not in the build context, so the build fails.",
  examples: {
    bad: "FROM nginx:1.27\nCOPY dist/index.html /srv/\n",
    good: "FROM nginx:1.27\nCOPY public/index.html /srv/\n",
    files: { ".dockerignore": "dist\n" },
  },
  check(dockerfile, report) {
    const { path } = dockerfile.file;
    const { view } = dockerfile.context;
    const sources = copiesOf(dockerfile)
      .flatMap((copy) => (copy.from === undefined && !copy.step.deferred ? copy.sources : []))
      .filter(({ value, known }) => known && !isRemote(value) && !/[*?[]/.test(value))
      .slice(0, MAX_SOURCES);
    if (sources.length === 0) return;
    const folders = possibleContexts(path);
    const holdsSources = (folder: string) => sources.some(({ value }) => view.has(posix.join(folder, value)));
    const name = ignoreFileFor(view, path, folders.find(holdsSources) ?? folders[0]!);
    if (!name) return;
    const excludedBy = readIgnoreFile(view, name);
    for (const { at, value } of sources) {
      const line = excludedBy(value);
      if (line === undefined) continue;
      const message = `${quote(value)} is left out of the build context by ${quote(line)} in ${quote(name)}.`;
      report({ at, message, suggestion: `Add ${quote(`!${value}`)} below that line, or do not copy it.` });
    }
  },
};
