import { quote } from "../../../../core/words.ts";
import { likelyIgnoreFile, readIgnoreFile } from "../../model/build-context.ts";
import { copiesOf, plainSources } from "../../model/copies.ts";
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
    const sources = copiesOf(dockerfile).flatMap(plainSources).slice(0, MAX_SOURCES);
    if (sources.length === 0) return;
    const name = likelyIgnoreFile(
      view,
      path,
      sources.map(({ value }) => value),
    );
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
